import { badFormat } from '../core/errors.ts'
import { numberFormatOf, type NumberFormat } from '../culture/number-format.ts'
import { customText } from './custom-format.ts'
import type { Decimal } from './decimal.ts'
import { digitsOfExact, rounded, shortestDigits, significantDigits, type Digits } from './digits.ts'
import { currencyText, fixedText, groupedText, paddedText, percentText, specialText } from './fixed-formats.ts'
import { shortestSingle } from './number-text.ts'
import { generalText, scientificText } from './scientific-formats.ts'

type Amount = number | bigint | Decimal

/** What differs between the numeric types. */
interface Notation<T> {
  digits(value: T, count: number): Digits
  /** What a custom format starts from. */
  custom(value: T): Digits
  /** `G` with no precision. */
  general(value: T, exponent: string, info: NumberFormat, precision?: number): string
}

const STANDARD = /^[a-z]\d*$/i

function precisionOf(format: string): number | undefined {
  const precision = format.length > 1 ? Number(format.slice(1)) : undefined
  if (precision! > 999_999_999) throw badFormat('Format specifier was invalid.')
  return precision
}

function formatAmount<T extends Amount>(value: T, format: string, info: NumberFormat, notation: Notation<T>): string {
  if (!STANDARD.test(format)) return customText(notation.custom(value), format, info)
  const precision = precisionOf(format)
  const exponent = format < 'a' ? 'E' : 'e'
  switch (format[0].toUpperCase()) {
    case 'C':
      return currencyText(value, precision, info)
    case 'F':
      return fixedText(value, precision, info)
    case 'N':
      return groupedText(value, precision, info)
    case 'P':
      return percentText(value, precision, info)
    case 'E':
      return scientificText(notation.digits(value, (precision ?? 6) + 1), precision ?? 6, exponent, info)
    case 'R':
    case 'G':
      if (!precision || (typeof value === 'number' && /r/i.test(format)))
        return notation.general(value, exponent, info, precision)
      return generalText(notation.digits(value, precision), precision, exponent, info)
  }
  throw badFormat('Format specifier was invalid.')
}

const EXACT: Notation<bigint | Decimal> = {
  digits: (value, count) => rounded(digitsOfExact(value), count),
  custom: digitsOfExact,
  general(value, exponent, info, precision) {
    if (typeof value === 'bigint') return paddedText(value, 0, info)
    if (precision === undefined) return fixedText(value, value.scale, info)
    return generalText(digitsOfExact(value), Infinity, exponent, info)
  },
}

const DOUBLE: Notation<number> = {
  digits: significantDigits,
  custom: (value) => significantDigits(value, 15),
  general: (value, exponent, info) => generalText(shortestDigits(value), 17, exponent, info),
}

const SINGLE: Notation<number> = {
  digits: significantDigits,
  custom: (value) => significantDigits(value, 7),
  general: (value, exponent, info) => generalText(shortestDigits(shortestSingle(value)), 9, exponent, info),
}

function formatReal(value: number, format: string | null, provider: unknown, notation: Notation<number>): string {
  const info = numberFormatOf(provider)
  return specialText(value, info) ?? formatAmount(value, format || 'G', info, notation)
}

export const formatDouble = (value: number, format: string | null, provider?: unknown): string =>
  formatReal(value, format, provider, DOUBLE)

export const formatSingle = (value: number, format: string | null, provider?: unknown): string =>
  formatReal(value, format, provider, SINGLE)

export const formatDecimal = (value: Decimal, format: string | null, provider?: unknown): string =>
  formatAmount(value, format || 'G', numberFormatOf(provider), EXACT)

/** `bits` is the size of the type, which shows in a negative number's `X` and `B`. */
export function formatInteger(value: number | bigint, bits: number, format: string | null, provider?: unknown): string {
  if (!format) return paddedText(value, 0, provider)
  if (!/^[dxb]\d*$/i.test(format)) return formatAmount(BigInt(value), format, numberFormatOf(provider), EXACT)
  const width = precisionOf(format) ?? 0
  if (/d/i.test(format)) return paddedText(value, width, provider)
  const text = BigInt.asUintN(bits, BigInt(value)).toString(/b/i.test(format) ? 2 : 16)
  return (format[0] === 'X' ? text.toUpperCase() : text).padStart(width, '0')
}
