/** Offsets in UTF-16 units; `end` is exclusive. */
export interface Span {
  start: number
  end: number
}

export interface SourceFile {
  /** Absolute, with forward slashes. */
  path: string
  text: string
}

export interface Place extends Span {
  file: SourceFile
}

export const placeIn = (file: SourceFile, { start, end }: Span): Place => ({ file, start, end })
