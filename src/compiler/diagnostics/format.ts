import type { Place, SourceFile } from '../source.ts'
import type { Diagnostic } from './define.ts'

/** Both count from 1, the column in UTF-16 units as editors do. */
export interface Position {
  line: number
  column: number
}

/** How a file is named in a message. */
export type PathNamer = (path: string) => string

const CONTEXT_LINES = 2
const FRAME_WIDTH = 120

const knownLineStarts = new WeakMap<SourceFile, number[]>()

function lineStarts(file: SourceFile): number[] {
  let starts = knownLineStarts.get(file)
  if (!starts) {
    starts = [0]
    for (const end of file.text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length)
    knownLineStarts.set(file, starts)
  }
  return starts
}

export function positionOf(file: SourceFile, offset: number): Position {
  const starts = lineStarts(file)
  let [low, high] = [0, starts.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (starts[middle] <= offset) low = middle
    else high = middle - 1
  }
  return { line: low + 1, column: offset - starts[low] + 1 }
}

/** `file:line:column` */
export function formatPlace({ file, start }: Place, name: PathNamer = String): string {
  const { line, column } = positionOf(file, start)
  return `${name(file.path)}:${line}:${column}`
}

/** The lines around a place, with the place underlined. */
export function codeFrame({ file, start, end }: Place): string {
  const starts = lineStarts(file)
  const { line, column } = positionOf(file, start)
  const count = starts.at(-1) === file.text.length ? Math.max(line, starts.length - 1) : starts.length
  const last = Math.min(count, line + CONTEXT_LINES)
  const left = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0
  const gutter = (label: string | number): string => `${String(label).padStart(String(last).length)} | `
  const rows: string[] = []
  for (let row = Math.max(1, line - CONTEXT_LINES); row <= last; row++) {
    const whole = file.text.slice(starts[row - 1], starts[row]).replace(/[\r\n]+$/, '')
    const text = whole.slice(left, left + FRAME_WIDTH)
    rows.push((gutter(row) + printable(text)).trimEnd())
    if (row === line) rows.push(gutter('') + underline(text, column - 1 - left, end - start))
  }
  return rows.join('\n')
}

const printable = (text: string): string => text.replaceAll('\t', '    ').replace(/\p{Cc}/gu, '\ufffd')

function underline(text: string, from: number, length: number): string {
  const width = (part: string): number => [...printable(part)].length
  return ' '.repeat(width(text.slice(0, from))) + '^'.repeat(Math.max(1, width(text.slice(from, from + length))))
}

/** The place, the message, its other ends and the way out, with no frame. */
export function describeDiagnostic(diagnostic: Diagnostic, name: PathNamer = String): string {
  const { at, message, code, help, related = [] } = diagnostic
  const notes = related.map((other) => `${formatPlace(other.at, name)}: ${other.note}`)
  return [`${formatPlace(at, name)}: ${message} (${code})`, ...notes, help].filter(Boolean).join('\n  ')
}

export const formatDiagnostic = (diagnostic: Diagnostic, name: PathNamer = String): string =>
  `${describeDiagnostic(diagnostic, name)}\n${codeFrame(diagnostic.at)}`

export const byPlace = ({ at: a }: Diagnostic, { at: b }: Diagnostic): number =>
  a.file.path === b.file.path ? a.start - b.start : a.file.path < b.file.path ? -1 : 1
