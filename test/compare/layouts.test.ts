import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fingerprint } from '../harness/cases.ts'
import { generate } from './layouts-generator.ts'
import { ourOutcome, verdictOf } from './layouts-judge.ts'

const sample = JSON.parse(readFileSync(new URL('layouts.json', import.meta.url), 'utf8'))

test.each(sample)('layout chain $seed is judged and rendered as by ASP.NET', async ({ seed, of, results }) => {
  const files = generate(seed)
  expect(fingerprint({ files }), 'the generator changed: record the sample again').toBe(of)
  expect(await ourOutcome(files)).toEqual({ verdict: verdictOf(results), results })
})

test('the sample has sound, doubtful and wrong chains', () => {
  const verdicts = sample.map(({ results }) => verdictOf(results))
  for (const verdict of ['sound', 'warn', 'error'])
    expect(verdicts.filter((each) => each === verdict).length).toBeGreaterThan(10)
})
