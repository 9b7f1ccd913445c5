import { currentCultureName } from './collation.ts'

const NOT_ASCII = /[^\0-\x7f]/
const TURKIC = /^(tr|az)(-|$)/

/** .NET maps one character to one, so `ß` stays. */
function upperOf(letter: string): string {
  const upper = letter.toUpperCase()
  if (upper.length === letter.length) return upper
  const withIota = letter.normalize('NFD').replace(/^./, (base) => base.toUpperCase())
  const composed = withIota.normalize('NFC')
  return withIota.endsWith('\u0345') && composed.length === 1 ? composed : letter
}

export function toUpperInvariant(text: string): string {
  const upper = text.toUpperCase()
  return upper.length === text.length && !text.includes('ı') ? upper : text.replace(/[^ı]/gu, upperOf)
}

export const toLowerInvariant = (text: string): string =>
  NOT_ASCII.test(text) ? text.replace(/[^İ]/gu, (letter) => letter.toLowerCase()) : text.toLowerCase()

export function toUpper(text: string, culture = currentCultureName()): string {
  const dotted = TURKIC.test(culture) ? text.replaceAll('i', 'İ') : text
  return toUpperInvariant(culture ? dotted.replaceAll('ı', 'I') : dotted)
}

export function toLower(text: string, culture = currentCultureName()): string {
  const dotless = TURKIC.test(culture) ? text.replaceAll('I', 'ı') : text
  return toLowerInvariant(culture ? dotless.replaceAll('İ', 'i') : dotless)
}

/** What `OrdinalIgnoreCase` compares. */
export const foldCase = (text: string): string =>
  NOT_ASCII.test(text) ? text.replace(/[^ıſ]/gu, upperOf) : text.toUpperCase()
