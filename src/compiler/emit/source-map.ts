import MagicString, { type SourceMap } from 'magic-string'
import type { SourceFile, Span } from '../source.ts'

// No string literal that we write holds a NUL as it is.
const MARK = /\0(\d+)\0/g

/** Says that the code which follows comes from this place. */
export const mark = ({ start }: Span): string => `\0${start}\0`

export const withoutMarks = (code: string): string => code.replace(MARK, '')

/** The file with all but one part blank, so that a map holds no C# that no view reached. */
const onlyPart = (text: string, { start, end }: Span): string =>
  text.slice(0, start).replace(/[^\r\n]/g, ' ') + text.slice(start, end) + ' '

/** Puts each run of code in place of the character that it comes from, and moves those into the order of the code. */
export function mapOf(marked: string, file: SourceFile, part?: Span): SourceMap {
  const text = part ? onlyPart(file.text, part) : `${file.text} `
  const [head, ...rest] = marked.split(MARK)
  const runs = new Map<number, string>()
  let [intro, last] = [head, -1]
  for (let i = 0; i < rest.length; i += 2) {
    let offset = Number(rest[i])
    if (!rest[i + 1]) continue
    while (offset !== last && runs.has(offset) && /[^\r\n]/.test(text[offset + 1] ?? '\n')) offset++
    if (!runs.has(offset) && offset < text.length - 1) last = offset
    if (last < 0) intro += rest[i + 1]
    else runs.set(last, (runs.get(last) ?? '') + rest[i + 1])
  }
  const source = new MagicString(text)
  let from = 0
  for (const offset of [...runs.keys(), text.length].toSorted((a, b) => a - b)) {
    if (offset > from) source.remove(from, offset)
    if (offset < text.length) source.update(offset, offset + 1, runs.get(offset)!)
    from = offset + 1
  }
  for (const offset of runs.keys()) source.move(offset, offset + 1, text.length)
  const map = source.prepend(intro).generateMap({ source: file.path })
  return Object.assign(map, { sourcesContent: [text.slice(0, -1)] })
}
