import { divideByZero, overflow } from './errors.ts'

/** The right side of `/` or `%` on whole numbers. `min` is the least value of a signed type. */
function checkDivision<T extends number | bigint>(a: T, b: T, min: T): void {
  if (!b) throw divideByZero()
  if (a === min && Number(b) === -1) throw overflow()
}

export function divideInts(a: number, b: number): number {
  checkDivision(a, b, -(2 ** 31))
  return Math.trunc(a / b) + 0
}

export function remainderOfInts(a: number, b: number): number {
  checkDivision(a, b, -(2 ** 31))
  return (a % b) + 0
}

export function divideLongs(a: bigint, b: bigint): bigint {
  checkDivision(a, b, -(2n ** 63n))
  return a / b
}

export function remainderOfLongs(a: bigint, b: bigint): bigint {
  checkDivision(a, b, -(2n ** 63n))
  return a % b
}

/** A whole number in checked code. */
export function within<T extends number | bigint>(value: T, min: number | bigint, max: number | bigint): T {
  if (!(value >= min && value <= max)) throw overflow()
  return value === 0 ? (0 as T) : value
}

/** A cast from `double`, which saturates. */
export const saturate = (value: number, min: number, max: number): number =>
  Math.min(Math.max(Math.trunc(value) || 0, min), max)

export const saturateLong = (value: number, min: bigint, max: bigint): bigint =>
  value <= min ? min : value >= max ? max : BigInt(Math.trunc(value) || 0)
