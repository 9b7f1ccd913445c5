import ts from 'typescript'
import { expect, test } from 'vitest'
import { indexedArrays } from '../../.config/indexed-arrays.ts'
import { temporaryFolder, writeFiles } from '../vite/app.ts'

const INDEXED = [
  'const list = [1]; for (const n of list) { if (n < 4) list.push(n + 1); seen.push(n) }',
  'outer: for (const a of [1, 2]) for (const b of [3, 4]) { if (b === 4) continue outer; seen.push([a, b]) }',
  'const later: (() => number)[] = []; for (const n of [1, 2]) later.push(() => n); seen.push(later.map((f) => f()))',
  'for (let n of [1, 2]) if (n++ > 1) seen.push(n); else break',
  "for (const n of 'a' in { a: 1 } ? [1] : [2]) seen.push(n)",
  'for (const [a, , b = 9] of [[1, 2, 3], [4]]) seen.push(a, b)',
  'const [, , [a], { b }]: [0, 0, number[], { b: number }] = [0, 0, [1], { b: 2 }]; seen.push(a, b)',
  'seen.push([[1, 2]].map(([a, b]) => a + b))',
]

const ITERATED = [
  'const set = new Set([1]); for (const n of set) { if (n < 3) set.add(n + 1); seen.push(n) }',
  "for (const letter of '😀a') seen.push(letter)",
  'const [first] = new Set([1]); seen.push(first)',
  'const [first, ...rest] = [1, 2, 3]; seen.push(first, rest)',
  'for (const n of new Set([1]) as number[] | Set<number>) seen.push(n)',
  'for (const n of new Set([1]) as any) seen.push(n)',
]

const sourceOf = (code) => `export {}; const seen: unknown[] = []; ${code}`

function run(source) {
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: 'es2023', module: 'commonjs' } })
  return new Function('exports', `${outputText}; return seen`)({})
}

test('arrays are read by index with the same results, and other iterables are left alone', () => {
  const folder = temporaryFolder()
  const all = [...INDEXED, ...ITERATED]
  writeFiles(folder, {
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "lib": ["es2023"], "types": [] } }',
    ...Object.fromEntries(all.map((code, at) => [`${at}.ts`, sourceOf(code)])),
  })
  const plugin = indexedArrays(`${folder}/tsconfig.json`)
  all.forEach((code, at) => {
    const built = plugin.load(`${folder}/${at}.ts`)
    expect(built !== sourceOf(code), code).toBe(INDEXED.includes(code))
    expect(run(built), code).toEqual(run(sourceOf(code)))
  })
})
