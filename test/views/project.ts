import { formatDiagnostic } from '../../src/compiler/diagnostics/format.ts'
import { DEFAULT_VIEW } from '../harness/cases.ts'
import { openProject, render, ROOT } from '../harness/render.ts'

export const INDEX = DEFAULT_VIEW
export const LAYOUT = 'Views/Shared/_Layout.cshtml'
export const START = { 'Views/_ViewStart.cshtml': '@{ Layout = "_Layout"; }' }

export const short = (id) => id.slice(ROOT.length + 1)

/** Loads a view and every compiled module that it imports. Gives their ids, from the root. */
export function loadAll(project, view) {
  const ids = new Set([`${ROOT}/${view}`])
  for (const id of ids)
    for (const [, imported] of project.load(id).code.matchAll(/from "([^"]+\?cshtml=[^"]+)"/g)) ids.add(imported)
  return [...ids].map(short)
}

export const filesOf = (ids) => [...new Set(ids.map((id) => id.split('?')[0]))].sort()

export function diagnose(files, { view = INDEX, plugin } = {}) {
  const { diagnostics } = openProject({ files, plugin }).load(`${ROOT}/${view}`)
  return diagnostics.map((each) => ({ ...each, text: formatDiagnostic(each, short) }))
}

export const codesOf = (...given) => diagnose(...given).map(({ severity, code }) => `${severity} ${code}`)

/** What a case renders. An error is thrown. */
export async function html(given) {
  const { html: page, error } = await render(given)
  if (error) throw new Error(error.message)
  return page
}
