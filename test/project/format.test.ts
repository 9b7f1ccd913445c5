import { expect, test } from 'vitest'
import { codeFrame, formatDiagnostic, positionOf } from '../../src/compiler/diagnostics/format.ts'

function placeOf(text, word) {
  const start = text.indexOf(word)
  return { file: { path: '/app/A.cshtml', text }, start, end: start + word.length }
}

test.each(['\n', '\r\n', '\r'])('lines may end in %j', (end) => {
  const { file, start } = placeOf(['a', '', '\t😀 here'].join(end), 'here')
  expect(positionOf(file, start)).toEqual({ line: 3, column: 5 })
})

test('a diagnostic has its place, its other ends, a way out and a frame', () => {
  const text = 'one\ntwo\nthree\n\t@Wrong\nfive\n'
  const related = [{ at: placeOf(text, 'two'), note: 'declared here' }]
  const diagnostic = { code: 'sample', message: 'It is wrong.', help: 'Mend it.', at: placeOf(text, 'Wrong'), related }
  expect(formatDiagnostic(diagnostic).split('\n')).toEqual([
    '/app/A.cshtml:4:3: It is wrong. (sample)',
    '  /app/A.cshtml:2:1: declared here',
    '  Mend it.',
    '2 | two',
    '3 | three',
    '4 |     @Wrong',
    '  |      ^^^^^',
    '5 | five',
  ])
})

test('a frame shows only the near part of a long line', () => {
  const [line, marks] = codeFrame(placeOf(`${'a'.repeat(9000)}HERE${'b'.repeat(9000)}`, 'HERE')).split('\n')
  expect(line.length).toBeLessThan(130)
  expect(marks.indexOf('^^^^')).toBe(line.indexOf('HERE'))
})
