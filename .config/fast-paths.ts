import MagicString from 'magic-string'

const FLAT_MAP = `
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

/**
 * Writes two idioms that the compiler uses everywhere as V8 runs them fast. An object that starts with a spread and adds
 * a key gets a hidden class of its own, which takes 50 times as long, and the built-in `flatMap` takes 4 times as long as a loop.
 */
export const fastPaths = {
  name: 'fast-paths',
  renderChunk(code, { fileName }) {
    if (!fileName.endsWith('.js')) return null
    const text = new MagicString(code)
    visit(this.parse(code), ({ type, start, properties, callee, arguments: args }) => {
      if (type === 'ObjectExpression' && properties.length > 1 && properties[0].type === 'SpreadElement')
        text.appendLeft(start + 1, '...null,')
      const isFlatMap = type === 'CallExpression' && callee.property?.name === 'flatMap' && args.length === 1
      if (!isFlatMap || code.slice(start, callee.end).includes('?.')) return
      const dot = code.lastIndexOf('.', callee.end)
      text.appendRight(start, 'flatMap$(').overwrite(dot, code.indexOf('(', callee.end) + 1, ', ')
    })
    return text.toString() + (code.includes('.flatMap(') ? FLAT_MAP : '')
  },
}
