import { parseSync } from 'vite'
import { expect, test } from 'vitest'
import { fastPaths } from '../../.config/fast-paths.ts'

function rewritten(code) {
  const chunk = { fileName: 'chunk.js', code }
  fastPaths.generateBundle.call({ parse: (text) => parseSync('chunk.js', text).program }, {}, { chunk })
  return chunk.code
}

const GIVEN = `const spanOf = ({ start, end }) => ({ start, end }), a = { x: 1, y: 2, start: 3, end: 4 }, none = undefined;`

test.each([
  '{ ...a, x: 5, z: 6 }',
  '{ ...none, x: 5, ...a, y: { ...a, x: 7 } }',
  '{ z: 0, ...a, end: 9, ...spanOf(a) }',
  '{ ...spanOf({ ...a, start: 8 }), x: 1 }',
  '{ ...a, get x() { return this.y } }',
  '{ ...a, list: [1, [2]].flatMap((each, at) => [each, at]).flatMap((each) => each) }',
  '{ ...a, é: "é", list: none?.list.flatMap((each) => each) }',
  '{ last: [[1], [2, 3]].at(-1).at(-1), first: [1, 2].at(0), letter: "ab".at(-1), empty: [].at(-1) ?? 0, none: none?.at(-1) ?? 0 }',
  '{ ...spanOf([a].flatMap((each) => [none, each]).at(-1)), x: [[1]].at(-1).flatMap((each) => each) }',
])('the faster form of %s has the same keys and values', (expression) => {
  const code = `${GIVEN} const result = ${expression};`
  const run = (text) => JSON.stringify(new Function(`${text}; return result`)())
  expect(rewritten(code)).not.toBe(code)
  expect(run(rewritten(code))).toBe(run(code))
})
