// Compiles mutants of the cases, and with --aspnet compares what they render with ASP.NET's result.
// npm run fuzz -- [--runs 20000] [--seed 1] [--aspnet] [--strict] [--json]
import { parseArgs } from 'node:util'
import fc from 'fast-check'
import { judge } from '../harness/judge.ts'
import { load, render } from '../harness/render.ts'
import { OracleStopped, withOracle } from '../recorder/oracle.ts'
import { compileFault } from './compile-fault.ts'
import { mutants, seedCases } from './mutants.ts'

process.env.TZ = 'UTC'
const flag = { type: 'boolean' }
const options = { runs: { type: 'string' }, seed: { type: 'string' }, aspnet: flag, strict: flag, json: flag }
const { values: flags } = parseArgs({ options })
const numRuns = Number(flags.runs ?? (flags.aspnet ? 1000 : 20_000))
const seed = Number(flags.seed ?? 1)
const tally = {}

const count = (outcome) => void (tally[outcome] = (tally[outcome] ?? 0) + 1)

function report(outcome, mutant, detail, expected) {
  count(outcome)
  process.exitCode = 1
  if (flags.json) return console.log(JSON.stringify({ outcome, detail, ...mutant, expected }))
  const before = new Set(mutant.was.split('\n'))
  const lines = mutant.files[mutant.changed].split('\n').filter((line) => !before.has(line))
  console.log(`${outcome}: ${mutant.changed} of "${mutant.name}"\n${lines.join('\n')}\n${detail}\n`)
}

function isSound(mutant) {
  const fault = compileFault(mutant)
  if (fault) report('compiler fault', mutant, fault)
  return !fault
}

/** A diagnostic is allowed where ASP.NET renders, and so is compiling what it refuses. `--strict` lists both. */
async function compare(mutant, ask) {
  const expected = await ask(mutant)
  const note = (outcome, detail) => (flags.strict ? report(outcome, mutant, detail, expected) : count(outcome))
  const { stage, message } = expected.error ?? {}
  if (stage === 'input') return count('unfit model')
  // What ASP.NET has not run to its end may not have one.
  if (stage === 'compile')
    return load(mutant).then(
      () => note('refused by ASP.NET alone', message),
      () => count('refused by both'),
    )
  const actual = await render(mutant)
  if (actual.error?.stage === 'compile')
    return stage ? count('refused by both') : note('refused by us alone', actual.error.message)
  if (stage && !actual.error) return note('thrown by ASP.NET alone', message)
  // ASP.NET prints the type's name of an object that has no text, which we refuse to do.
  if (!stage && /^Expected text|has no text/.test(actual.error?.message))
    return note('thrown by us alone', actual.error.message)
  const difference = judge({ expected }, actual)
  if (difference) report('different', mutant, difference, expected)
  else count(stage ? 'thrown by both' : 'same bytes')
}

const queue = fc.sample(mutants(seedCases()), { numRuns, seed }).filter(isSound)
while (flags.aspnet && queue.length > 0) {
  // ASP.NET never unloads a case, so it is started afresh now and then.
  const compareSome = async (ask) => {
    for (let left = 500; left > 0 && queue.length > 0; left--) await compare(queue.pop(), ask)
  }
  await withOracle(compareSome, { patience: 15_000 }).catch((error) => {
    if (!(error instanceof OracleStopped)) throw error
    count('endless')
  })
}
console.error(`${numRuns} mutants from seed ${seed}`, tally)
