import type { Rolldown } from 'vite'
import type { Diagnostic } from '../compiler/diagnostics/define.ts'
import { codeFrame, describeDiagnostic, formatPlace, positionOf } from '../compiler/diagnostics/format.ts'
import { isInside, normalizePath, relativePath } from '../project/files/paths.ts'

/** A path that a terminal can open. */
export function shortPath(path: string): string {
  const here = normalizePath(process.cwd())
  return isInside(here, path) ? relativePath(here, path) : path
}

/** One error for all the diagnostics. It has no stack, which would only show the compiler. */
export function toViteError(diagnostics: Diagnostic[]): Error & Rolldown.RolldownError {
  const distinct = new Map(diagnostics.map((diagnostic) => [describeDiagnostic(diagnostic, shortPath), diagnostic]))
  const [{ at, code }] = diagnostics
  const frames = [...distinct.values()].map(({ at }) => `${formatPlace(at, shortPath)}\n${codeFrame(at)}`)
  const isAlone = distinct.size === 1
  return Object.assign(new Error([...(isAlone ? [] : [`${distinct.size} errors`]), ...distinct.keys()].join('\n\n')), {
    name: 'RazorError',
    pluginCode: isAlone ? code : undefined,
    id: at.file.path,
    loc: { file: at.file.path, ...positionOf(at.file, at.start) },
    frame: isAlone ? codeFrame(at) : frames.join('\n\n'),
    stack: '',
  })
}
