// A check skips the code that only a render needs. That must never change what it finds.
import { relative } from 'node:path'
import { expect, test } from 'vitest'
import { survey } from '../../src/cli/check/survey.ts'
import { formatDiagnostic } from '../../src/compiler/diagnostics/format.ts'
import { CASES, findCaseFiles, loadCases } from '../harness/cases.ts'
import { openProject, ROOT } from '../harness/render.ts'

function found(testCase, isOnlyChecked) {
  const views = Object.keys(testCase.files).filter((name) => name.endsWith('.cshtml'))
  const site = { project: openProject({ ...testCase, isOnlyChecked }), options: testCase.plugin ?? {} }
  const diagnostics = survey(
    site,
    views.map((name) => `${ROOT}/${name}`),
  )
  return diagnostics.map((each) => formatDiagnostic(each, String)).sort()
}

test.each(findCaseFiles().map((file) => [relative(CASES, file), file]))('in %s', (_, file) => {
  for (const testCase of loadCases(file)) expect(found(testCase, true), testCase.name).toEqual(found(testCase, false))
})
