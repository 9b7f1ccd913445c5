import { required } from '../core/errors.ts'

export interface StringReader {
  rest: string
}

export const stringReader = (text: string): StringReader => ({ rest: required(text, 's') })

function take(reader: StringReader, length: number): string {
  const taken = reader.rest.slice(0, length)
  reader.rest = reader.rest.slice(length)
  return taken
}

export const readToEnd = (reader: StringReader): string => take(reader, reader.rest.length)

export const peek = ({ rest }: StringReader): number => (rest ? rest.charCodeAt(0) : -1)

export const read = (reader: StringReader): number => peek({ rest: take(reader, 1) })

export function readLine(reader: StringReader): string | null {
  const [whole, line] = /([^\r\n]*)(?:\r\n?|\n)?/.exec(reader.rest)!
  return take(reader, whole.length) ? line : null
}
