import { notNull } from '../core/casts.ts'
import type { Char } from '../core/char.ts'
import { argumentOutOfRange, badArgument, required } from '../core/errors.ts'
import { foldCase, toLower } from './casing.ts'
import { cultureOf, CURRENT_CULTURE, ORDINAL } from './comparison.ts'

/** What a culture skips. */
const IGNORABLE = /[\0-\b\x0e-\x1f\x7f-\x84\x86-\x9f\p{Cf}\ufe00-\ufe0f]/gu
const NEEDS_CULTURE = /[\0-\b\x0e-\x1f\x7f-\x9f\p{Cf}\p{M}]/u

/** Text in a form whose units compare ordinally. `places` and `ends` lead back, when lengths have changed. */
interface Searchable {
  text: string
  value: string
  places?: number[]
  ends?: number[]
}

function fold(text: string, comparison: number): string {
  if (comparison % 2 === 0) return text
  if (comparison > ORDINAL) return foldCase(text)
  // To a culture, the kinds of space differ no more than the cases of a letter do.
  return toLower(foldCase(text), cultureOf(comparison)).replace(/[\xa0\u2000-\u200a\u202f]/g, ' ')
}

/** To a culture, a letter with its accents is one thing however it is spelt. Each gets one unit of its own. */
function byLetters(text: string, value: string): Searchable {
  const units = new Map<string, string>()
  const spell = (source: string, places: number[], ends: number[]): string =>
    source.replace(/\P{M}\p{M}*|\p{M}+/gu, (letter, at: number) => {
      const key = letter.replace(IGNORABLE, '').normalize('NFD')
      if (!key) return ''
      places.push(at)
      ends.push(at + letter.length)
      if (!units.has(key)) units.set(key, String.fromCharCode(units.size))
      return units.get(key)!
    })
  const places: number[] = []
  const ends: number[] = []
  return { text: spell(text, places, ends), value: spell(value, [], []), places, ends }
}

function prepare(source: string, sought: string, comparison: number): Searchable {
  const text = fold(notNull(source), comparison)
  const value = fold(required(sought, 'value'), comparison)
  return comparison < ORDINAL && NEEDS_CULTURE.test(text + value) ? byLetters(text, value) : { text, value }
}

export function startsWith(source: string, sought: string, comparison = CURRENT_CULTURE): boolean {
  const { text, value } = prepare(source, sought, comparison)
  return text.startsWith(value)
}

export function endsWith(source: string, sought: string, comparison = CURRENT_CULTURE): boolean {
  const { text, value } = prepare(source, sought, comparison)
  return text.endsWith(value)
}

export function contains(source: string, sought: string, comparison: number): boolean {
  const { text, value } = prepare(source, sought, comparison)
  return text.includes(value)
}

const badStart = (): Error =>
  argumentOutOfRange('startIndex', 'Index was out of range. Must be non-negative and within the string.')

function forwards(text: string, start: number, count = text.length - start): string {
  if (start >>> 0 > text.length || count >>> 0 > text.length - start) throw badStart()
  return text.slice(start, start + count)
}

/** The bounds of `count` units that end with the one at `start`. */
function backwards(text: string, start = text.length - 1, count = start + 1): [number, number] {
  if (!text) return [0, 0]
  if (start >>> 0 >= text.length || count >>> 0 > start + 1) throw badStart()
  return [start + 1 - count, start + 1]
}

export function indexOf(
  source: string,
  sought: string,
  comparison = CURRENT_CULTURE,
  start = 0,
  count?: number,
): number {
  const { text, value, places } = prepare(forwards(source, start, count), sought, comparison)
  const at = text.indexOf(value)
  return at < 0 ? -1 : start + (places && value ? places[at] : at)
}

export function lastIndexOf(
  source: string,
  sought: string,
  comparison = CURRENT_CULTURE,
  start?: number,
  count?: number,
): number {
  // A search for a string may start just past the end.
  if (start !== undefined && (start > source.length || start < -1)) throw badStart()
  const [from, end] =
    start === source.length ? backwards(source, start - 1, count && count - 1) : backwards(source, start, count)
  const { text, value, places } = prepare(source.slice(from, end), sought, comparison)
  const at = text.lastIndexOf(value)
  return at < 0 ? -1 : value ? from + (places?.[at] ?? at) : end
}

export function indexOfAny(text: string, chars: Char[], start = 0, count?: number): number {
  const part = forwards(text, start, count)
  const found = chars.map((each) => part.indexOf(each.text)).filter((at) => at >= 0)
  return found.length ? start + Math.min(...found) : -1
}

export function lastIndexOfAny(text: string, chars: Char[], start?: number, count?: number): number {
  const [from, end] = backwards(text, start, count)
  const at = Math.max(-1, ...chars.map((each) => text.slice(from, end).lastIndexOf(each.text)))
  return at < 0 ? -1 : from + at
}

function replaceable(value: string): string {
  if (required(value, 'oldValue') === '') throw badArgument('The value cannot be an empty string.', 'oldValue')
  return value
}

export const replace = (text: string, oldValue: string, newValue: string | null): string =>
  text.split(replaceable(oldValue)).join(newValue ?? '')

export function replaceMatching(source: string, oldValue: string, newValue: string | null, comparison: number): string {
  const { text, value, places, ends } = prepare(source, replaceable(oldValue), comparison)
  let result = ''
  let copied = 0
  for (let at = text.indexOf(value); value && at >= 0; at = text.indexOf(value, at + value.length)) {
    result += source.slice(copied, places?.[at] ?? at) + (newValue ?? '')
    copied = ends?.[at + value.length - 1] ?? at + value.length
  }
  return result + source.slice(copied)
}

export const replaceLineEndings = (text: string, replacement = '\n'): string =>
  text.replace(/\r\n|[\r\n\f\x85\u2028\u2029]/g, () => replacement)
