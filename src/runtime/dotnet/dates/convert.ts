import { badArgument } from '../core/errors.ts'
import { notConvertible } from '../numbers/convert.ts'
import { DAY, isInRange, midnightOf } from './calendar.ts'
import { dateTimeAt, isDateTime, minDateTime, readDateTime, type DateTime } from './date-time.ts'
import { asDateTime, parse } from './parse.ts'
import type { Ticks } from './ticks.ts'

export function toDateTime(value: unknown, provider?: unknown): DateTime {
  if (value == null) return minDateTime()
  if (typeof value === 'string') return parse(asDateTime(), value, null, provider, 0)
  if (!isDateTime(value)) throw notConvertible(value, 'DateTime')
  return readDateTime(value)
}

// An OLE date counts days from here. Before it, the fraction still counts forward from midnight.
const OLE_START = -25_569 * DAY

export function fromOleDate(days: number): DateTime {
  const whole = Math.trunc(days) * DAY
  const ms = OLE_START + whole + Math.abs(Math.round(Math.abs(days) * DAY) - Math.abs(whole))
  if (!isInRange(ms) || days <= -657_435) throw badArgument('Not a legal OleAut date.')
  return dateTimeAt(ms)
}

export function toOleDate(time: Ticks): number {
  if (time.ms === minDateTime().ms) return 0
  const start = midnightOf(time).ms
  return (start < OLE_START ? start - OLE_START - (time.ms - start) : time.ms - OLE_START) / DAY
}
