// npx tsx test/compare/layouts.ts [FIRST_SEED] [COUNT]   compares random layout chains with ASP.NET
// npx tsx test/compare/layouts.ts --record               records the sample that layouts.test.ts replays
import { writeFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { fingerprint } from '../harness/cases.ts'
import { withOracle } from '../recorder/oracle.ts'
import { generate } from './layouts-generator.ts'
import { askForAll, ourOutcome, verdictOf } from './layouts-judge.ts'

const SAMPLE = 100
const seedsFrom = (first, count) => Array.from({ length: count }, (_, at) => first + at)

async function record(ask) {
  const lines = []
  for (const seed of seedsFrom(1, SAMPLE)) {
    const files = generate(seed)
    lines.push(JSON.stringify({ seed, of: fingerprint({ files }), results: await askForAll(ask, files) }))
  }
  writeFileSync(new URL('layouts.json', import.meta.url), `[\n${lines.join(',\n')}\n]\n`)
}

async function compare(ask) {
  const [first = SAMPLE + 1, count = 100] = process.argv.slice(2).map(Number)
  const tally = { sound: 0, warn: 0, error: 0, different: 0 }
  for (const seed of seedsFrom(first, count)) {
    const files = generate(seed)
    const results = await askForAll(ask, files)
    const [expected, actual] = [{ verdict: verdictOf(results), results }, await ourOutcome(files)]
    tally[expected.verdict]++
    if (isDeepStrictEqual(expected, actual)) continue
    tally.different++
    console.log({ seed, files, expected, actual })
  }
  console.log(tally)
  if (tally.different) process.exitCode = 1
}

await withOracle(process.argv.includes('--record') ? record : compare)
