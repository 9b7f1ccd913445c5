import type { Position, Range } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { positionOf } from '../../compiler/diagnostics/format.ts'
import type { Place, SourceFile } from '../../compiler/source.ts'

export const offsetAt = ({ text }: SourceFile, position: Position): number =>
  TextDocument.create('', '', 0, text).offsetAt(position)

function positionAt(file: SourceFile, offset: number): Position {
  const { line, column } = positionOf(file, offset)
  return { line: line - 1, character: column - 1 }
}

export const rangeOf = ({ file, start, end }: Place): Range => ({
  start: positionAt(file, start),
  end: positionAt(file, end),
})

/** A whole section is too much to underline, and an empty place is too little. */
export function firstLineOf(place: Place): Place {
  const { file, start, end } = place
  const lineEnd = start + file.text.slice(start).search(/[\r\n]|$/)
  return { ...place, end: end > start ? Math.min(end, lineEnd) : lineEnd }
}
