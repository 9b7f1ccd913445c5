import { unbox } from '../core/boxed.ts'
import { badData, divideByZero, overflow } from '../core/errors.ts'
import { TYPE, typeOf, type RuntimeType } from '../core/type.ts'
import { localized } from './number-text.ts'
import { absolute, divideRounding, powerOfTen, roundToWhole, tenTo } from './rounding.ts'

export const MAX_SCALE = 28
const LIMIT = 0x1_0000_0000_0000_0000_0000_0000n

/** `units` ÷ 10^`scale`. `units` is a bigint only when it is not a safe integer. */
export class Decimal {
  declare readonly units: number | bigint
  declare readonly scale: number

  constructor(units: number | bigint, scale: number) {
    this.units = units
    this.scale = scale
  }

  get [TYPE](): RuntimeType<Decimal> {
    return decimalType
  }
}

export const isSafe = (units: number): boolean => Math.abs(units) <= Number.MAX_SAFE_INTEGER

/** The nearest decimal to a fraction whose value is `units` ÷ `divisor` ÷ 10^`scale`, if there is one. */
export function nearestDecimal(units: bigint, scale: number, divisor = 1n): Decimal | undefined {
  const surplus = String(absolute(units / divisor)).length - MAX_SCALE - 1
  for (let cut = Math.max(0, surplus, scale - MAX_SCALE); cut <= scale; cut++) {
    const kept = divideRounding(units, divisor * powerOfTen(cut))
    if (absolute(kept) < LIMIT) return new Decimal(isSafe(Number(kept)) ? Number(kept) : kept, scale - cut)
  }
  return undefined
}

export function tooLarge(): never {
  throw overflow('Value was either too large or too small for a Decimal.')
}

export const fit = (units: bigint, scale: number): Decimal => nearestDecimal(units, scale) ?? tooLarge()

const exactUnits = ({ units, scale }: Decimal, wanted: number): bigint => BigInt(units) * powerOfTen(wanted - scale)

/** Its units at a larger scale; NaN if they are not a safe integer. */
function safeUnits({ units, scale }: Decimal, wanted: number): number {
  if (typeof units !== 'number') return NaN
  if (scale === wanted) return units
  const scaled = units * tenTo(wanted - scale)
  return isSafe(scaled) ? scaled : NaN
}

export function add(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale)
  const sum = safeUnits(a, scale) + safeUnits(b, scale)
  return isSafe(sum) ? new Decimal(sum, scale) : fit(exactUnits(a, scale) + exactUnits(b, scale), scale)
}

export const negate = ({ units, scale }: Decimal): Decimal => new Decimal(units ? -units : 0, scale)

export const subtract = (a: Decimal, b: Decimal): Decimal => add(a, negate(b))

export function multiply(a: Decimal, b: Decimal): Decimal {
  const scale = a.scale + b.scale
  const product = Number(a.units) * Number(b.units)
  return product && isSafe(product) && scale <= MAX_SCALE ? new Decimal(product, scale) : exactProduct(a, b, product)
}

function exactProduct(a: Decimal, b: Decimal, product: number): Decimal {
  const scale = a.scale + b.scale
  // A product of zero keeps its scale only on .NET's path for factors of 32 bits.
  const areSmall = Math.max(Math.abs(Number(a.units)), Math.abs(Number(b.units))) < 2 ** 32
  if (areSmall ? scale > MAX_SCALE + 19 : !product) return new Decimal(0, 0)
  return fit(BigInt(a.units) * BigInt(b.units), scale)
}

export function withoutTrailingZeros({ units, scale }: Decimal): Decimal {
  const zeros = units ? Math.min(scale, /0*$/.exec(String(units))![0].length) : scale
  return fit(BigInt(units) / powerOfTen(zeros), scale - zeros)
}

export function divide(a: Decimal, b: Decimal): Decimal {
  if (!b.units) throw divideByZero()
  const least = Math.max(a.scale - b.scale, 0)
  for (let scale = least; scale <= MAX_SCALE && typeof b.units === 'number'; scale++) {
    const dividend = safeUnits(a, scale + b.scale)
    if (Number.isNaN(dividend)) break
    if (dividend % b.units === 0) return new Decimal(dividend / b.units + 0, scale)
  }
  const divisor = absolute(BigInt(b.units))
  const dividend = exactUnits(b.units < 0 ? negate(a) : a, least + b.scale)
  if (dividend % divisor === 0n) return fit(dividend / divisor, least)
  return withoutTrailingZeros(
    nearestDecimal(dividend * powerOfTen(MAX_SCALE - least), MAX_SCALE, divisor) ?? tooLarge(),
  )
}

export function remainder(a: Decimal, b: Decimal): Decimal {
  if (!b.units) throw divideByZero()
  const scale = Math.max(a.scale, b.scale)
  const dividend = exactUnits(a, scale)
  const divisor = exactUnits(b, scale)
  return absolute(dividend) < absolute(divisor) ? a : fit(dividend % divisor, scale)
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  const scale = Math.max(a.scale, b.scale)
  const difference = safeUnits(a, scale) - safeUnits(b, scale)
  return Math.sign(Number.isNaN(difference) ? Number(exactUnits(a, scale) - exactUnits(b, scale)) : difference)
}

export const decimalFromInteger = (value: number | bigint): Decimal =>
  isSafe(Number(value)) ? new Decimal(Number(value), 0) : fit(BigInt(value), 0)

/** Follows .NET in scaling by floating-point arithmetic, which decides the last digit of near ties. */
function fromReal(value: number, digits: number): Decimal {
  const size = Math.abs(value)
  if (!(size < 2 ** 96)) tooLarge()
  if (size < 2 ** -95) return new Decimal(0, 0)
  let power = Math.min(digits - 1 - (((Math.floor(Math.log2(size)) + 1) * 19728) >> 16), MAX_SCALE)
  if (power === -1 && size < tenTo(digits)) power = 0
  let scaled = power < 0 ? value / tenTo(-power) : value * tenTo(power)
  if (Math.abs(scaled) < tenTo(digits - 1) && power < MAX_SCALE) {
    scaled *= 10
    power++
  }
  let units = roundToWhole(scaled) + 0
  if (power < 0) return fit(BigInt(units) * powerOfTen(-power), 0)
  for (const least = units ? Math.max(power - digits + 1, 0) : 0; power > least && units % 10 === 0; power--)
    units /= 10
  return new Decimal(units, power)
}

export const decimalFromDouble = (value: number): Decimal => fromReal(value, 15)

export const decimalFromSingle = (value: number): Decimal => fromReal(value, 7)

export function decimalToDouble({ units, scale }: Decimal): number {
  if (typeof units === 'number') return units / tenTo(scale)
  const low = units % (1n << 64n)
  return (Number(low) + Number(units - low)) / tenTo(scale)
}

export const decimalToInteger = ({ units, scale }: Decimal): bigint => BigInt(units) / powerOfTen(scale)

/** From digits with an optional sign, point and exponent; `undefined` if it is anything else, or too large. */
export function decimalIn(text: string): Decimal | undefined {
  const match = /^([-+]?(?=\.?\d)\d*)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(text)
  if (!match) return undefined
  const digits = match[1] + match[2]
  const scale = match[2].length - Number(match[3] ?? 0)
  if (digits.length < 16 && scale >= 0 && scale <= MAX_SCALE) return new Decimal(Number(digits) + 0, scale)
  // An exponent beyond these bounds gives the same result, after much more work.
  const bounded = Math.min(Math.max(scale, -MAX_SCALE - 1), digits.length + MAX_SCALE + 1)
  return nearestDecimal(BigInt(digits) * powerOfTen(Math.max(-bounded, 0)), Math.max(bounded, 0))
}

export const decimalLiteral = (text: string): Decimal => decimalIn(text) ?? tooLarge()

/** A number in data stands for the digits that JSON has for it. */
function readNumber(value: number): Decimal | undefined {
  const cents = Math.round(value * 100) | 0
  if (cents / 100 !== value) return readLongNumber(value)
  return cents % 10 ? new Decimal(cents, 2) : cents % 100 ? new Decimal(cents / 10, 1) : new Decimal(cents / 100, 0)
}

function readLongNumber(value: number): Decimal | undefined {
  for (let scale = 0, power = 1; Math.abs(value) * power < 1e15 && scale < 9; scale++, power *= 10) {
    const units = Math.round(value * power)
    if (units / power === value) return new Decimal(units + 0, scale)
  }
  return decimalIn(String(value))
}

export const readDecimal = (data: unknown): Decimal => (typeof data === 'number' && readNumber(data)) || readOther(data)

function readOther(data: unknown): Decimal {
  if (data instanceof Decimal) return data
  const value = typeof data === 'object' ? (typeOf(data)?.toJs?.(data) ?? data) : data
  const result = typeof value === 'number' ? readNumber(value) : Array.isArray(value) ? null : decimalIn(String(value))
  if (!result) throw badData(unbox(data), 'decimal')
  return result
}

/** As the invariant culture prints it. */
export function plainDecimalText({ units, scale }: Decimal): string {
  if (scale === 0) return String(units)
  const digits = String(units < 0 ? -units : units).padStart(scale + 1, '0')
  return `${units < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`
}

export const decimalText = (value: Decimal): string => localized(plainDecimalText(value))

export const decimalType: RuntimeType<Decimal> = {
  name: 'System.Decimal',
  zero: () => new Decimal(0, 0),
  read: readDecimal,
  text: decimalText,
  equals: (a, b) => b instanceof Decimal && compareDecimals(a, b) === 0,
  key: (value) => Number(plainDecimalText(value)),
  compare: compareDecimals,
  toJs: (value) => Number(plainDecimalText(value)),
}
