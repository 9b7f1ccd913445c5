import { operate } from '../core/dynamic-operators.ts'
import { typeOf } from '../core/type.ts'
import { DateTimeOffset, dateTimeOffsetType, instantOf, withOffset } from './date-time-offset.ts'
import { dateTime, isDateTime, readDateTime } from './date-time.ts'
import { minus, plus, type Ticks } from './ticks.ts'
import { timeSpan, timeSpanType, type TimeSpan } from './time-span.ts'

const isSpan = (value: unknown): value is TimeSpan => typeOf(value) === timeSpanType

const isDate = (value: unknown): boolean => isDateTime(value) || value instanceof DateTimeOffset

function moved(left: unknown, by: (time: Ticks) => Ticks): unknown {
  if (isSpan(left)) return timeSpan(by(left))
  if (left instanceof DateTimeOffset) return withOffset(by(left), left.offset)
  const date = readDateTime(left)
  return dateTime(by(date), date.kind)
}

function difference(left: unknown, right: unknown): TimeSpan {
  const read =
    isDateTime(left) && isDateTime(right)
      ? readDateTime
      : (date: unknown): Ticks => instantOf(dateTimeOffsetType.read!(date))
  return timeSpan(minus(read(left), read(right)))
}

/** `+` or `-` on values whose types are known only now, and which may be dates or lengths of time. */
export function operateWithTimes(operator: '+' | '-', left: unknown, right: unknown): unknown {
  if (isSpan(right) && (isDate(left) || isSpan(left)))
    return moved(left, (time) => (operator === '+' ? plus : minus)(time, right))
  return operator === '-' && isDate(left) && isDate(right) ? difference(left, right) : operate(operator, left, right)
}
