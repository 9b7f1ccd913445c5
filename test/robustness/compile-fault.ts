import { parseSync } from 'vite'
import { DEFAULT_VIEW } from '../harness/cases.ts'
import { openProject, ROOT } from '../harness/render.ts'

/** Compiles a case's view and all that it imports, and runs none of it. */
export function* modulesOf(testCase, project = openProject(testCase)) {
  const ids = new Set([`${ROOT}/${testCase.view ?? DEFAULT_VIEW}`])
  for (const id of ids) {
    const loaded = project.load(id)
    yield loaded
    for (const [, imported] of loaded.code.matchAll(/^import .* from ("[^\n]+\?cshtml=[^"]+")/gm))
      ids.add(JSON.parse(imported))
  }
}

/** What is wrong with how a case compiles: anything but diagnostics inside their files, and valid JavaScript. */
export function compileFault(testCase) {
  try {
    for (const loaded of modulesOf(testCase)) {
      const fault = faultOf(loaded)
      if (fault) return fault
    }
  } catch (thrown) {
    return String(thrown?.stack).split('\n', 6).join('\n')
  }
}

function faultOf({ code, map, diagnostics }) {
  const stray = diagnostics.find(({ at }) => !(at.start >= 0 && at.start <= at.file.text.length))
  if (stray) return `${stray.code} at ${stray.at.start}: ${stray.message}`
  map()
  const [error] = parseSync('module.js', code, { showSemanticErrors: true }).errors
  return error && `${error.message}\n${code}`
}
