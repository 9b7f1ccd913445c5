import { parseSync } from 'vite'
import { openProject, ROOT } from '../harness/render.ts'

/** What is wrong with how a case compiles: anything but diagnostics inside their files, and valid JavaScript. */
export function compileFault(testCase) {
  const project = openProject(testCase)
  const ids = new Set([`${ROOT}/${testCase.view}`])
  for (const id of ids) {
    const { code, map, diagnostics } = project.load(id)
    const stray = diagnostics.find(
      ({ at, code }) => !(at.start >= 0 && at.start <= at.file.text.length) || code === 'compiler-fault',
    )
    if (stray) return `${stray.code} at ${stray.at.start}: ${stray.message}`
    if (diagnostics.some(({ severity }) => severity === 'error')) continue
    const [error] = parseSync('module.js', code, { showSemanticErrors: true }).errors
    if (error) return `${error.message}\n${code}`
    map?.()
    for (const [, imported] of code.matchAll(/^import .* from "([^"]+\?cshtml=[^"]+)"/gm)) ids.add(imported)
  }
}
