import type { Char } from '../core/char.ts'

/** Unlike JavaScript's, .NET's white space has U+0085 and not U+FEFF. */
export const WHITE_SPACE = /\p{White_Space}/u

type Chars = Char[] | null

const isTrimmed = (unit: string, chars?: Chars): boolean =>
  chars?.length ? chars.some(({ text }) => text === unit) : WHITE_SPACE.test(unit)

export function trimStart(text: string, chars?: Chars): string {
  let start = 0
  while (start < text.length && isTrimmed(text[start], chars)) start++
  return text.slice(start)
}

export function trimEnd(text: string, chars?: Chars): string {
  let end = text.length
  while (end > 0 && isTrimmed(text[end - 1], chars)) end--
  return text.slice(0, end)
}

export const trim = (text: string, chars?: Chars): string => trimEnd(trimStart(text, chars), chars)

export const isNullOrWhiteSpace = (text: string | null | undefined): boolean => !text || !/\P{White_Space}/u.test(text)
