import { argumentOutOfRange, badArgument, overflow } from '../core/errors.ts'
import { exception } from '../core/exception.ts'
import { isNegativeReal } from './digits.ts'
import { numberText } from './number-text.ts'
import { roundToWhole, tenTo, TO_EVEN, UPWARD } from './rounding.ts'

export function checkMode(mode: number): void {
  if (mode < TO_EVEN || mode > UPWARD)
    throw badArgument(`The value '${mode}' is not valid for this usage of the type MidpointRounding.`, 'mode')
}

function checkRounding(digits: number, most: number, mode: number): void {
  if (digits < 0 || digits > most)
    throw argumentOutOfRange('digits', `Rounding digits must be between 0 and ${most}, inclusive.`)
  checkMode(mode)
}

export function round(value: number, digits = 0, mode = TO_EVEN): number {
  checkRounding(digits, 15, mode)
  return Math.abs(value) < 1e16 ? roundToWhole(value * tenTo(digits), mode) / tenTo(digits) : value
}

export function roundSingle(value: number, digits = 0, mode = TO_EVEN): number {
  checkRounding(digits, 6, mode)
  return Math.abs(value) < 1e8 ? roundToWhole(Math.fround(value * tenTo(digits)), mode) / tenTo(digits) : value
}

/** `least` is the type's least value, which has no opposite. */
export function absWhole(value: number | bigint, least: number | bigint): number | bigint {
  if (value === least) throw overflow('Negating the minimum value of a twos complement number is invalid.')
  return value < 0 ? -value : value
}

export function sign(value: number | bigint): number {
  if (Number.isNaN(value))
    throw exception(['ArithmeticException'], 'Function does not accept floating point Not-a-Number values.')
  return value < 0 ? -1 : value > 0 ? 1 : 0
}

export const maxLong = (a: bigint, b: bigint): bigint => (a > b ? a : b)

export const minLong = (a: bigint, b: bigint): bigint => (a < b ? a : b)

export const crossedBounds = (min: string, max: string): Error => badArgument(`'${min}' cannot be greater than ${max}.`)

export function clamp<T extends number | bigint>(value: T, min: T, max: T): T {
  if (min > max) throw crossedBounds(numberText(min), numberText(max))
  return value < min ? min : value > max ? max : value
}

export const logBase = (value: number, base: number): number =>
  base === 1 || (value !== 1 && (base === 0 || base === Infinity)) ? NaN : Math.log(value) / Math.log(base)

export const copySign = (value: number, other: number): number =>
  isNegativeReal(other) ? -Math.abs(value) : Math.abs(value)

export function ieeeRemainder(dividend: number, divisor: number): number {
  const near = dividend % divisor
  if (!near) return near
  const far = near - Math.abs(divisor) * Math.sign(dividend)
  if (Math.abs(far) !== Math.abs(near)) return Math.abs(far) < Math.abs(near) ? far : near
  return Math.abs(roundToWhole(dividend / divisor)) > Math.abs(dividend / divisor) ? far : near
}
