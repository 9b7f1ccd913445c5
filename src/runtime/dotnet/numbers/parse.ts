import { badArgument, badFormat, required } from '../core/errors.ts'
import { single, type Single } from '../core/single.ts'
import type { Ref } from '../core/type.ts'
import { numberFormatOf, type NumberFormat } from '../culture/number-format.ts'
import { Decimal, decimalIn, tooLarge } from './decimal.ts'
import { BINARY, HEX, scanBits, scanNumber } from './scan.ts'
import { bitsOf, held, outOfRange, wrapped, type WholeName } from './whole-types.ts'

/** How one type is parsed. `read` gives `undefined` for a bad format, and null for a value out of range. */
export interface Parser<T> {
  zero: T
  /** The `NumberStyles` that apply when none are given. */
  styles: number
  read(text: string, styles: number, info: NumberFormat): T | null | undefined
  overflow?(): never
}

export function parse<T>(parser: Parser<T>, text: string | null, styles?: number | null, provider?: unknown): T {
  const value = parser.read(required(text, 's'), styles ?? parser.styles, numberFormatOf(provider))
  if (value === undefined) throw badFormat(`The input string '${text}' was not in a correct format.`)
  return value ?? parser.overflow!()
}

export function tryParse<T>(
  parser: Parser<T>,
  text: string | null,
  styles: number | null,
  provider: unknown,
  result: Ref<T>,
): boolean {
  const value = text == null ? null : parser.read(text, styles ?? parser.styles, numberFormatOf(provider))
  result.value = value ?? parser.zero
  return value != null
}

/** Null if it has a fraction, or more digits than any type. */
function wholeIn(scanned: string): bigint | null {
  const [, sign, whole, fraction, exponent] = /^(-?)(\d*)\.?(\d*)e(.*)/.exec(scanned)!
  const digits = (whole + fraction).replace(/^0+/, '')
  const length = digits.length - fraction.length + Number(exponent)
  if (!digits) return 0n
  if (length <= 0 || length > 20 || /[^0]/.test(digits.slice(length))) return null
  return BigInt(sign + digits.slice(0, length).padEnd(length, '0'))
}

export const wholeParser = (name: WholeName): Parser<number | bigint> => ({
  zero: held(0n, name),
  styles: 7,
  overflow: () => outOfRange(name),
  read(text, styles, info) {
    if (styles & (HEX | BINARY)) {
      const bits = scanBits(text, styles)
      return bits === undefined ? bits : bits >> BigInt(bitsOf(name)) ? null : held(wrapped(bits, name), name)
    }
    const scanned = scanNumber(text, styles, info)
    if (scanned === undefined) return undefined
    // An unsigned type takes `-0`, but not `-0.0`.
    const value = /^-.*\./.test(scanned) && wrapped(-1n, name) > 0 ? null : wholeIn(scanned)
    return value !== null && wrapped(value, name) === value ? held(value, name) : null
  },
})

function scanReal(text: string, styles: number, info: NumberFormat): string | undefined {
  if (styles & (HEX | BINARY))
    throw badArgument(
      'The number styles AllowHexSpecifier and AllowBinarySpecifier are not supported on floating point data types.',
      'style',
    )
  return scanNumber(text, styles, info)
}

function specialIn(text: string, info: NumberFormat): number | undefined {
  const is = (...symbols: string[]): boolean =>
    symbols.some((symbol) => symbol.toUpperCase() === text.trim().toUpperCase())
  if (is(info.PositiveInfinitySymbol, info.PositiveSign + info.PositiveInfinitySymbol)) return Infinity
  if (is(info.NegativeInfinitySymbol)) return -Infinity
  return is(...['', info.PositiveSign, info.NegativeSign].map((sign) => sign + info.NaNSymbol)) ? NaN : undefined
}

function readDouble(text: string, styles: number, info: NumberFormat): number | undefined {
  const scanned = scanReal(text, styles, info)
  return scanned === undefined ? specialIn(text, info) : Number(scanned)
}

export const doubleParser = (): Parser<number> => ({ zero: 0, styles: 231, read: readDouble })

export const singleParser = (): Parser<Single> => ({
  zero: single(0),
  styles: 231,
  read(text, styles, info) {
    const value = readDouble(text, styles, info)
    return value === undefined ? value : single(value)
  },
})

export const decimalParser = (): Parser<Decimal> => ({
  zero: new Decimal(0, 0),
  styles: 111,
  overflow: tooLarge,
  read(text, styles, info) {
    const scanned = scanReal(text, styles, info)
    return scanned === undefined ? scanned : (decimalIn(scanned) ?? null)
  },
})
