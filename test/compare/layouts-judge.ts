import { openProject, render, ROOT } from '../harness/render.ts'
import { DEFAULT_VIEW } from '../harness/cases.ts'
import { MODELS } from './layouts-generator.ts'

/** ASP.NET's HTML for each model, or null where it throws. */
export async function askForAll(ask, files) {
  const results = []
  for (const model of MODELS) {
    const { html, error } = await ask({ files, model })
    if (error && error.stage !== 'render') throw new Error(`The generated views do not compile: ${error.message}`)
    results.push(html ?? null)
  }
  return results
}

/** What the build must say, given what ASP.NET does for every model. */
export function verdictOf(results) {
  if (results.every((html) => html === null)) return 'error'
  return results.includes(null) ? 'warn' : 'sound'
}

/** Our verdict, and what we render for each model when no mistake stops the build. */
export async function ourOutcome(files) {
  const { diagnostics } = openProject({ files }).load(`${ROOT}/${DEFAULT_VIEW}`)
  const failures = diagnostics.filter(({ code }) => code !== 'dropped-section')
  const verdict = failures.some(({ severity }) => severity === 'error') ? 'error' : failures.length ? 'warn' : 'sound'
  const plugin = { checks: Object.fromEntries(diagnostics.map(({ code }) => [code, 'off'])) }
  const results = []
  for (const model of MODELS) {
    const { html, error } = await render({ files, model, plugin })
    results.push(html ?? (error.cause.name === 'InvalidOperationException' ? null : error.message))
  }
  return { verdict, results }
}
