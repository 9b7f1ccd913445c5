import { char, type Char } from '../core/char.ts'
import { argumentOutOfRange, badFormat, required } from '../core/errors.ts'
import type { Ref } from '../core/type.ts'

export const isLetter = (text: string): boolean => /\p{L}/u.test(text)
export const isDigit = (text: string): boolean => /\p{Nd}/u.test(text)
export const isLetterOrDigit = (text: string): boolean => /[\p{L}\p{Nd}]/u.test(text)
export const isNumber = (text: string): boolean => /\p{N}/u.test(text)
export const isUpper = (text: string): boolean => /\p{Lu}/u.test(text)
export const isLower = (text: string): boolean => /\p{Ll}/u.test(text)
export const isWhiteSpace = (text: string): boolean => /\p{White_Space}/u.test(text)
export const isPunctuation = (text: string): boolean => /\p{P}/u.test(text)
export const isSymbol = (text: string): boolean => /\p{S}/u.test(text)
export const isSeparator = (text: string): boolean => /\p{Z}/u.test(text)
export const isControl = (text: string): boolean => /\p{Cc}/u.test(text)
export const isSurrogate = (text: string): boolean => /[\ud800-\udfff]/.test(text)
export const isHighSurrogate = (text: string): boolean => /[\ud800-\udbff]/.test(text)
export const isLowSurrogate = (text: string): boolean => /[\udc00-\udfff]/.test(text)

/** In the order of `UnicodeCategory`. */
const CATEGORIES = 'Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn'

let categoryPattern: RegExp | undefined

export function categoryOf(text: string): number {
  categoryPattern ??= new RegExp(CATEGORIES.replace(/\w+/g, '(\\p{$&})').replaceAll(' ', '|'), 'u')
  return categoryPattern.exec(text)!.indexOf(text, 1) - 1
}

export function numericValue({ code, text }: Char): number {
  if (!isNumber(text)) return -1
  if (isDigit(text)) {
    let zero = code
    while (isDigit(String.fromCharCode(zero - 1))) zero--
    return code - zero
  }
  const [numerator, denominator = 1] = text.normalize('NFKD').split('\u2044').map(Number)
  return numerator / denominator
}

export function parse(text: string): Char {
  if (required(text, 's').length !== 1) throw badFormat('String must be exactly one character long.')
  return char(text.charCodeAt(0))
}

export function tryParse(text: string | null, result: Ref<Char>): boolean {
  result.value = text?.length === 1 ? parse(text) : char(0)
  return text?.length === 1
}

export function fromUtf32(point: number): string {
  if (point >>> 0 <= 0x10ffff && point >> 11 !== 27) return String.fromCodePoint(point)
  throw argumentOutOfRange('utf32', 'A valid UTF32 value is between 0x000000 and 0x10ffff, and is not a surrogate.')
}
