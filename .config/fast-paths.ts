import MagicString from 'magic-string'

const HELPERS = `
var span$;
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

/** Changes to the text for one node. Each writes an idiom that the compiler uses everywhere as V8 runs it fast. */
const REWRITES = {
  /** An object that starts with a spread and adds a key gets a hidden class of its own, and takes 50 times as long. */
  ObjectExpression({ start, properties }, text) {
    if (properties.length > 1 && properties[0].type === 'SpreadElement') text.appendLeft(start + 1, '...null,')
  },
  /** Every bound node ends in `...spanOf(x)`, and a spread adds its keys one by one. */
  SpreadElement({ start, end, argument: { callee, arguments: args } }, text) {
    if (!/^spanOf(\$\d+)?$/.test(callee?.name)) return
    text.overwrite(start, args[0].start, 'start: (span$ = ').overwrite(args[0].end, end, ').start, end: span$.end')
  },
  /** The built-in `flatMap` takes 4 times as long as a loop. */
  CallExpression({ start, callee, arguments: args }, text) {
    const code = text.original
    if (callee.property?.name !== 'flatMap' || args.length !== 1 || code.slice(start, callee.end).includes('?.')) return
    const dot = code.lastIndexOf('.', callee.end)
    text.appendRight(start, 'flatMap$(').overwrite(dot, code.indexOf('(', callee.end) + 1, ', ')
  },
}

export const fastPaths = {
  name: 'fast-paths',
  renderChunk(code, { fileName }) {
    if (!fileName.endsWith('.js')) return null
    const text = new MagicString(code)
    visit(this.parse(code), (node) => REWRITES[node.type]?.(node, text))
    return text.hasChanged() ? text.toString() + HELPERS : null
  },
}
