import { argumentOutOfRange } from '../core/errors.ts'

/** What a reader sees as one character each. */
export const textElements = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)

export function sliceElements(text: string, start: number, length?: number): string {
  const all = textElements(text)
  if (start < 0 || start >= all.length) throw argumentOutOfRange('startingTextElement')
  const end = length === undefined ? all.length : start + length
  if (end < start || end > all.length) throw argumentOutOfRange('lengthInTextElements')
  return all.slice(start, end).join('')
}
