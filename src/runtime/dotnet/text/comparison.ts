import { badArgument } from '../core/errors.ts'
import { foldCase } from './casing.ts'
import { collation, currentCultureName, type TextOrder } from './collation.ts'
import { substring } from './substring.ts'

/** The values of `StringComparison`. The odd ones ignore case. */
export const CURRENT_CULTURE = 0
const INVARIANT_CULTURE = 2
export const ORDINAL = 4
export const ORDINAL_IGNORE_CASE = 5

type Text = string | null | undefined

export function compareUnits(a: string, b: string): number {
  const shared = Math.min(a.length, b.length)
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return a.charCodeAt(i) - b.charCodeAt(i)
  return a.length - b.length
}

export const compareIgnoringCase = (a: string, b: string): number => compareUnits(foldCase(a), foldCase(b))

export const nullsFirst = (order: TextOrder, a: Text, b: Text): number =>
  a == null || b == null ? Number(a != null) - Number(b != null) : order(a, b)

const cultureOrder = (culture: string, ignoreCase: boolean): TextOrder =>
  collation(culture, ignoreCase ? { sensitivity: 'accent' } : undefined)

export const cultureOf = (comparison: number): string => (comparison < INVARIANT_CULTURE ? currentCultureName() : '')

function orderFor(comparison: number): TextOrder {
  if (comparison === ORDINAL) return compareUnits
  if (comparison === ORDINAL_IGNORE_CASE) return compareIgnoringCase
  if (comparison >>> 0 < ORDINAL) return cultureOrder(cultureOf(comparison), comparison % 2 === 1)
  throw badArgument('The string comparison type passed in is currently not supported.', 'comparisonType')
}

export const compare = (a: Text, b: Text, comparison = CURRENT_CULTURE): number =>
  nullsFirst(orderFor(comparison), a, b)

export const compareOrdinal = (a: Text, b: Text): number => nullsFirst(compareUnits, a, b)

export const compareInCulture = (a: Text, b: Text, ignoreCase: boolean, culture = currentCultureName()): number =>
  nullsFirst(cultureOrder(culture, ignoreCase), a, b)

export function compareParts(a: Text, from: number, b: Text, to: number, length: number, comparison: number): number {
  const part = (text: Text, start: number): Text => text && substring(text, start).slice(0, length)
  return compare(part(a, from), part(b, to), comparison)
}

export const areEqual = (a: Text, b: Text, comparison: number): boolean => a === b || compare(a, b, comparison) === 0
