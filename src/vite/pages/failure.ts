import { inspect } from 'node:util'
import type { Rolldown } from 'vite'
import { codeFrame } from '../../compiler/diagnostics/format.ts'
import { normalizePath } from '../../project/files/paths.ts'
import type { FileStore } from '../../project/files/store.ts'
import { shortPath } from '../errors.ts'

export type Failure = Error & Rolldown.RolldownError

const FRAME = /^\s+at (?:.*? \((?=(?:[A-Za-z]:)?[/\\]))?(?:async )?(.+?)(?:\?[^/]*)?:(\d+):(\d+)\)?$/gm
const OWN_CODE = /\.(cshtml|cs|data\.m?[jt]s)$/i

/** Gives what a render threw the place in the user's code that it came from, or else the view. */
export function atSource(thrown: unknown, files: FileStore, view: string): Failure {
  const error = (thrown instanceof Error ? thrown : new Error(`${inspect(thrown)} was thrown.`)) as Failure
  if (error.loc) return error
  const all = [...(error.stack ?? '').matchAll(FRAME)]
  const frames = all.filter(([, path]) => OWN_CODE.test(path))
  const [, path = view, line = '1', column = '1'] = frames.find(([, path]) => !/\.cs$/i.test(path)) ?? frames[0] ?? []
  const file = files.read(normalizePath(path)) ?? { path, text: '' }
  const before = file.text.split(/(?<=\r\n|\n|\r(?!\n))/, +line - 1).join('')
  const start = Math.min(before.length + +column - 1, file.text.length)
  const kind = error.name === 'Error' ? '' : `${error.name}: `
  const message = `${shortPath(file.path)}:${line}:${column}: ${kind}${error.message}`
  return Object.assign(new Error(message, { cause: thrown }), {
    name: 'RenderError',
    id: file.path,
    loc: { file: file.path, line: +line, column: +column },
    frame: codeFrame({ file, start, end: start + 1 }),
    // What called the view is of no interest.
    stack: all
      .slice(0, frames.length ? all.indexOf(frames.at(-1)!) + 1 : undefined)
      .map(([frame]) => frame)
      .join('\n'),
  })
}
