// Compares views that print many generated expressions, one to a line.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { CASES, DEFAULT_VIEW } from '../harness/cases.ts'
import { render } from '../harness/render.ts'
import { withOracle } from '../recorder/oracle.ts'
import { record } from '../recorder/record.ts'

export function dice(seed) {
  const rolls = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 50_000 })
  const below = (limit) => rolls.pop() % limit
  const pick = (options) => options[below(options.length)]
  const times = (count, make) => Array.from({ length: count }, make)
  const digits = (count) => times(count, () => below(10)).join('')
  return {
    below,
    pick,
    times,
    digits,
    chance: (share) => below(1000) < share * 1000,
    oneOf: (...makers) => pick(makers)(),
  }
}

const SHOW = `@functions {
  static string Show(Func<object> run) {
    try { var value = run(); return value is string text ? text : value == null ? "null" : value + " " + value.GetType().Name; }
    catch (Exception error) { return error.GetType().Name; }
  }
}`

const viewOf = ({ setup, expressions }) =>
  [
    '@using System.Globalization',
    SHOW,
    '@{',
    ...setup,
    '}',
    ...expressions.map((each) => `@Html.Raw(Show(() => ${each}))`),
    '',
  ].join('\n')

async function compare(ask, batch) {
  const files = { [DEFAULT_VIEW]: viewOf(batch) }
  const [expected, actual] = [await ask({ files }), await render({ files })]
  if (expected.error || actual.error) {
    console.log({ expected: expected.error, actual: actual.error?.message })
    return batch.expressions.length
  }
  const [theirs, ours] = [expected, actual].map(({ html }) => html.split('\n').slice(-batch.expressions.length - 1))
  const different = [...batch.expressions.entries()].filter(([i]) => theirs[i] !== ours[i])
  for (const [i, expression] of different) {
    const used = batch.setup.filter((line) => new RegExp(`\\b${line.split(' ')[1]}\\b`).test(expression))
    console.log(`${[...used, expression].join(' ')}\n  .NET: ${theirs[i]}\n  ours: ${ours[i]}`)
  }
  return different.length
}

async function recordSample(ask, caseFile, generators) {
  const cases = Object.entries(generators).map(
    ([name, generate]) => `=== random ${name}\n${viewOf(generate(dice(1), 120))}`,
  )
  writeFileSync(
    join(CASES, caseFile),
    `A sample from a generator in test/compare, which writes this file.\n\n${cases.join('\n')}`,
  )
  await record(join(CASES, caseFile), ask)
}

/** Runs the command line. Each generator gives `{ setup, expressions }` from dice and a count. */
export const main = (caseFile, generators) =>
  withOracle(async (ask) => {
    if (process.argv.includes('--record')) return recordSample(ask, caseFile, generators)
    const [first = 2, count = 5, only = ''] = process.argv.slice(2)
    for (const [name, generate] of Object.entries(generators).filter(([each]) => each.includes(only))) {
      let different = 0
      for (let i = 0; i < count; i++) different += await compare(ask, generate(dice(Number(first) + i), 250))
      console.log(`${name}: ${different} of ${count * 250} differ`)
      if (different) process.exitCode = 1
    }
  })
