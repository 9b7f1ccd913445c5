import { TYPE, type RuntimeType } from '../core/type.ts'
import { foldCase } from './casing.ts'
import { collation, currentCultureName, type TextOrder } from './collation.ts'
import { compareIgnoringCase, compareUnits, cultureOf, nullsFirst, ORDINAL, ORDINAL_IGNORE_CASE } from './comparison.ts'

type Text = string | null | undefined

export interface StringComparer {
  [TYPE]: RuntimeType
  compare(a: Text, b: Text): number
  equals(a: Text, b: Text): boolean
  key(text: string): unknown
}

const stringComparerType: RuntimeType = {
  name: 'System.StringComparer',
  bases: ['System.Collections.Generic.IComparer`1', 'System.Collections.Generic.IEqualityComparer`1'],
}

const comparer = (order: TextOrder, key: StringComparer['key']): StringComparer => ({
  [TYPE]: stringComparerType,
  compare: (a, b) => nullsFirst(order, a, b),
  equals: (a, b) => a === b || nullsFirst(order, a, b) === 0,
  key,
})

export const ordinal = /* @__PURE__ */ comparer(compareUnits, (text) => text)

export const ordinalIgnoreCase = /* @__PURE__ */ comparer(compareIgnoringCase, foldCase)

/** No option of a collation tells strings apart that differ in none of their plain letters. */
const lettersOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^A-Z\p{Script=Cyrillic}\p{Script=Han}]/gu, '')

/** The values of `CompareOptions`. */
const IGNORE_CASE = 1
const IGNORE_NON_SPACE = 2
const IGNORE_SYMBOLS = 4
const NUMERIC_ORDERING = 32

export function inCulture(culture: string | undefined, options: number): StringComparer {
  const sensitivity = (['variant', 'accent', 'case', 'base'] as const)[options & (IGNORE_CASE | IGNORE_NON_SPACE)]
  const numeric = (options & NUMERIC_ORDERING) > 0
  const order = collation(culture ?? currentCultureName(), {
    sensitivity,
    numeric,
    ignorePunctuation: (options & IGNORE_SYMBOLS) > 0,
  })
  return comparer(order, options & IGNORE_NON_SPACE ? () => 0 : lettersOf)
}

export const fromComparison = (comparison: number): StringComparer =>
  comparison === ORDINAL
    ? ordinal
    : comparison === ORDINAL_IGNORE_CASE
      ? ordinalIgnoreCase
      : inCulture(cultureOf(comparison), comparison & IGNORE_CASE)
