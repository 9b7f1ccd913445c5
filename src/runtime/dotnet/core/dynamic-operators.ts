import { add, Decimal, decimalType, divide, multiply, remainder, subtract } from '../numbers/decimal.ts'
import { Boxed } from './boxed.ts'
import { Char } from './char.ts'
import { isNumber, noOperator, plain } from './dynamic-comparison.ts'
import { EnumValue, enumValue } from './enum.ts'
import { divideLongs, remainderOfLongs } from './integers.ts'
import { doubleType, intType } from './primitives.ts'
import { Single, single } from './single.ts'
import { toText } from './text.ts'
import { TYPE, typeOf } from './type.ts'

interface Operation {
  whole(a: bigint, b: bigint): bigint
  real?(a: number, b: number): number
  decimal?(a: Decimal, b: Decimal): Decimal
}

const OPERATIONS: Record<string, Operation> = {
  '+': { whole: (a, b) => a + b, real: (a, b) => a + b, decimal: add },
  '-': { whole: (a, b) => a - b, real: (a, b) => a - b, decimal: subtract },
  '*': { whole: (a, b) => a * b, real: (a, b) => a * b, decimal: multiply },
  '/': { whole: divideLongs, real: (a, b) => a / b, decimal: divide },
  '%': { whole: remainderOfLongs, real: (a, b) => a % b, decimal: remainder },
  '&': { whole: (a, b) => a & b },
  '|': { whole: (a, b) => a | b },
  '^': { whole: (a, b) => a ^ b },
  '<<': { whole: (a, b) => a << (b & 63n) },
  '>>': { whole: (a, b) => a >> (b & 63n) },
}

const isDouble = (value: unknown): boolean => typeOf(value) === doubleType

const isWhole = (value: unknown): boolean =>
  typeof value === 'bigint' || value instanceof Char || (value instanceof Boxed && !isDouble(value))

/** A binary operator, chosen by the types that the values have now. */
export function operate(operator: string, left: unknown, right: unknown): unknown {
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) return toText(left) + toText(right)
  if (left == null || right == null) return null
  const { whole, real, decimal } = OPERATIONS[operator]
  const a = plain(left)
  const b = plain(right)
  if (decimal && (a instanceof Decimal || b instanceof Decimal) && !isDouble(left) && !isDouble(right))
    return decimal(decimalType.read!(a), decimalType.read!(b))
  if (!real && typeof a === 'boolean' && typeof b === 'boolean') return whole(BigInt(a), BigInt(b)) === 1n
  if (!real && a instanceof EnumValue && b instanceof EnumValue)
    return enumValue(a[TYPE], Number(whole(BigInt(a.value), BigInt(b.value))))
  if (!isNumber(a) || !isNumber(b)) return noOperator(operator, left, right)
  if (!real || (isWhole(left) && isWhole(right))) {
    const result = whole(BigInt(a), BigInt(b))
    const isLong = typeof a === 'bigint' || typeof b === 'bigint'
    return isLong ? BigInt.asIntN(64, result) : new Boxed(Number(BigInt.asIntN(32, result)), intType)
  }
  const [x, y] = [Number(a), Number(b)]
  if (isDouble(left) || isDouble(right)) return new Boxed(real(x, y), doubleType)
  const isSingle = left instanceof Single || right instanceof Single
  return isSingle ? single(real(Math.fround(x), Math.fround(y))) : real(x, y) + 0
}

export const dynamicAdd = (a: unknown, b: unknown): unknown => operate('+', a, b)
