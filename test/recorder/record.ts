import { writeFileSync } from 'node:fs'
import { fingerprint, loadCases, recordPath } from '../harness/cases.ts'

/** Writes ASP.NET's results beside a case file, asking only for new and changed cases. Gives what it left out, and why. */
export async function record(caseFile, ask, { all = false } = {}) {
  const [records, refused] = [{}, []]
  for (const testCase of loadCases(caseFile)) {
    const result = (!all && testCase.expected) || { of: fingerprint(testCase), ...(await ask(testCase)) }
    // A slip in a case must not become an error that we have to repeat.
    if (Boolean(result.error) === Boolean(testCase.fails) && result.error?.stage !== 'input')
      records[testCase.name] = result
    else
      refused.push(`${testCase.name}: ${result.error ? JSON.stringify(result.error) : 'marked "fails", but renders'}`)
  }
  writeFileSync(recordPath(caseFile), `${JSON.stringify(records, null, 1)}\n`)
  return refused
}
