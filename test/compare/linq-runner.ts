// Compares random C# expressions with ASP.NET, many to a view.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { CASES, DEFAULT_VIEW } from '../harness/cases.ts'
import { render } from '../harness/render.ts'
import { withOracle } from '../recorder/oracle.ts'
import { record } from '../recorder/record.ts'

const PER_VIEW = 100
const SAMPLE = { cases: 10, each: 30 }

const HEAD = `@using System.Text.RegularExpressions
@functions {
    record Item(int Id, string Name, decimal Price);
    static string Try(Func<string> run) { try { return run(); } catch (Exception e) { return e.GetType().Name; } }
    static string All<T>(IEnumerable<T> items) => "[" + string.Join("|", items) + "]";
}
`

const viewOf = (expressions) => HEAD + expressions.map((expression) => `@Try(() => "" + ${expression})\n`).join('')

function dice(seed) {
  const rolls = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 400 })
  const between = (low, high) => low + (rolls.pop() % (high - low + 1))
  const pick = (...options) => options[between(0, options.length - 1)]
  const several = (low, high, make) => Array.from({ length: between(low, high) }, make)
  return { between, pick, several }
}

const expressionsFrom = (generate, first, count) => Array.from({ length: count }, (_, at) => generate(dice(first + at)))

/** One result for each expression. When the view does not compile, its halves are tried apart. */
async function resultsOf(run, expressions) {
  const { html, error } = await run({ files: { [DEFAULT_VIEW]: viewOf(expressions) } })
  if (!error) return html.split('\n').slice(0, expressions.length)
  if (expressions.length === 1) return [`${error.stage} error: ${error.message.split('\n')[0]}`]
  const half = expressions.length >> 1
  return [...(await resultsOf(run, expressions.slice(0, half))), ...(await resultsOf(run, expressions.slice(half)))]
}

async function compare(ask, generate) {
  const [first = 1000, count = 1000] = process.argv.slice(2).map(Number)
  let different = 0
  for (let seed = first; seed < first + count; seed += PER_VIEW) {
    const expressions = expressionsFrom(generate, seed, Math.min(PER_VIEW, first + count - seed))
    const [expected, actual] = [await resultsOf(ask, expressions), await resultsOf(render, expressions)]
    expressions.forEach((expression, at) => {
      if (expected[at] === actual[at]) return
      different++
      console.log(`${seed + at}: ${expression}\n  ASP.NET: ${expected[at]}\n  we:      ${actual[at]}`)
    })
  }
  console.log(`${different} of ${count} differ`)
  if (different) process.exitCode = 1
}

async function recordSample(ask, generate, name) {
  const cases = Array.from({ length: SAMPLE.cases }, (_, at) => {
    const first = at * SAMPLE.each
    return `=== random expressions from seed ${first}\n${viewOf(expressionsFrom(generate, first, SAMPLE.each))}`
  })
  const file = join(CASES, 'dotnet', `random-${name}.txt`)
  writeFileSync(file, `Written by test/compare/${name}.ts --record.\n\n${cases.join('\n')}`)
  for (const refusal of await record(file, ask)) console.log(refusal)
}

/** The command line of a generator: `[FIRST_SEED] [COUNT]` compares, and `--record` writes a sample as cases. */
export const runGenerator = (name, generate) =>
  withOracle((ask) => (process.argv.includes('--record') ? recordSample : compare)(ask, generate, name))
