import MagicString from 'magic-string'

const HELPERS = `
var span$;
function last$(items) {
  return items.length > 0 ? items[items.length - 1] : undefined;
}
function flatMap$(items, map) {
  const all = [];
  for (let at = 0; at < items.length; at++) {
    const result = map(items[at], at, items);
    if (!Array.isArray(result)) all.push(result);
    else for (let i = 0; i < result.length; i++) all.push(result[i]);
  }
  return all;
}
`

function visit(node, action) {
  if (typeof node !== 'object' || node === null) return
  action(node)
  for (const child of Object.values(node)) visit(child, action)
}

const isSpanOf = ({ callee }) => /^spanOf(\$\d+)?$/.test(callee?.name)

/** Changes to the text for one node. Each writes an idiom that the compiler uses everywhere as V8 runs it fast. */
const REWRITES = {
  /**
   * An object that starts with a spread and adds a key gets a hidden class of its own, and takes 50 times as long.
   * And keys after a spread are added by V8's slowest path once it has had several shapes, unless they are spread too.
   */
  ObjectExpression({ start, properties }, text) {
    if (properties.length > 1 && properties[0].type === 'SpreadElement') text.appendLeft(start + 1, '...null,')
    const last = properties.findLastIndex((each) => each.type === 'SpreadElement' && !isSpanOf(each.argument))
    const added = last < 0 ? [] : properties.slice(last + 1)
    if (added.length && added.every(({ kind }) => kind !== 'get' && kind !== 'set'))
      text.prependLeft(added[0].start, '...{').appendRight(added.at(-1).end, '}')
  },
  /** Every bound node ends in `...spanOf(x)`, and a spread adds its keys one by one. */
  SpreadElement({ start, end, argument }, text) {
    if (!isSpanOf(argument)) return
    const [of] = argument.arguments
    text.overwrite(start, of.start, 'start: (span$ = ').overwrite(of.end, end, ').start, end: span$.end')
  },
  CallExpression({ start, end, callee, arguments: args }, text) {
    const code = text.original
    if (callee.type !== 'MemberExpression' || args.length !== 1 || code.slice(start, callee.end).includes('?.')) return
    const dot = code.lastIndexOf('.', callee.end)
    // The built-in `flatMap` takes 4 times as long as a loop.
    if (callee.property.name === 'flatMap')
      text.appendRight(start, 'flatMap$(').overwrite(dot, code.indexOf('(', callee.end) + 1, ', ')
    // The built-in `at` looks its index up as a name.
    if (code.slice(dot, end) === '.at(-1)') text.appendRight(start, 'last$(').overwrite(dot, end, ')')
  },
}

export const fastPaths = {
  name: 'fast-paths',
  // Not in `renderChunk`: the removal of dead code comes after that, and would undo the spreads.
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (!chunk.fileName.endsWith('.js')) continue
      const text = new MagicString(chunk.code)
      visit(this.parse(chunk.code), (node) => REWRITES[node.type]?.(node, text))
      if (text.hasChanged()) chunk.code = text.toString() + HELPERS
    }
  },
}
