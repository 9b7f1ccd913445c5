// For a longer run, and to compare with ASP.NET: npm run fuzz
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileFault } from './compile-fault.ts'
import { mutants, seedCases } from './mutants.ts'

test('a mutant of any case gives diagnostics inside its files, or valid JavaScript', () => {
  const isSound = fc.property(mutants(seedCases()), (mutant) => void expect(compileFault(mutant)).toBeUndefined())
  fc.assert(isSound, { numRuns: 400, seed: 1 })
})
