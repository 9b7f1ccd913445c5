import { badArgument, badData, overflow } from '../core/errors.ts'
import { TYPE, type RuntimeType } from '../core/type.ts'
import { roundToWhole } from '../numbers/rounding.ts'
import { DAY, HOUR, MINUTE, SECOND } from './calendar.ts'
import { ticksInFraction } from './iso.ts'
import { formatTimeSpan, sizeOf } from './time-span-format.ts'
import { carried, compareTicks, countOf, fromCount, TICKS_PER_MS, type Ticks } from './ticks.ts'

export interface TimeSpan extends Ticks {
  [TYPE]: RuntimeType<TimeSpan>
}

const MAX_MS = 922_337_203_685_477

export const fitsTimeSpan = (time: Ticks): boolean =>
  Math.abs(time.ms) < MAX_MS || (Math.abs(time.ms) < 2 * MAX_MS && BigInt.asIntN(64, countOf(time)) === countOf(time))

function tooLong(): never {
  throw overflow('TimeSpan overflowed because the duration is too long.')
}

export const timeSpan = (time: Ticks): TimeSpan =>
  fitsTimeSpan(time) ? { ms: time.ms, extra: time.extra, [TYPE]: timeSpanType } : tooLong()

export const lengthOf = (days = 0, hours = 0, minutes = 0, seconds = 0, milliseconds = 0, ticks = 0): Ticks =>
  carried(days * DAY + hours * HOUR + minutes * MINUTE + seconds * SECOND + milliseconds, ticks)

export const spanFromTicks = (ticks: bigint): TimeSpan => timeSpan(fromCount(ticks))

function fromRealTicks(ticks: number): TimeSpan {
  if (Number.isNaN(ticks)) throw badArgument('TimeSpan does not accept floating point Not-a-Number values.')
  if (Math.abs(ticks) > 2 ** 63) tooLong()
  return spanFromTicks(ticks === 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(ticks)))
}

/** So many units of `unit` milliseconds. */
export const spanFrom = (value: number, unit: number): TimeSpan =>
  Number.isInteger(value) && unit >= 1
    ? timeSpan(carried(value * unit, 0))
    : fromRealTicks(value * (unit * TICKS_PER_MS))

export const realTicks = (time: Ticks): number =>
  Math.abs(time.ms) < 9e11 ? time.ms * TICKS_PER_MS + time.extra : Number(countOf(time))

export const totalOf = (time: Ticks, unit: number): number => realTicks(time) / (unit * TICKS_PER_MS)

export const totalMilliseconds = (time: Ticks): number => Math.min(Math.max(totalOf(time, 1), -MAX_MS), MAX_MS)

/** A part, which has the sign of the whole. */
export const partOf = (time: Ticks, unit: number, limit = Infinity): number =>
  (time.ms < 0 ? -1 : 1) * (Math.floor(sizeOf(time).ms / unit) % limit) + 0

export const extraTicksOf = (time: Ticks): number => (time.ms < 0 ? -1 : 1) * sizeOf(time).extra + 0

export const multiplySpan = (time: Ticks, factor: number): TimeSpan =>
  fromRealTicks(roundToWhole(realTicks(time) * factor))

export const divideSpan = (time: Ticks, divisor: number): TimeSpan =>
  fromRealTicks(roundToWhole(realTicks(time) / divisor))

const isTimeSpan = (value: unknown): value is TimeSpan => (value as TimeSpan)[TYPE] === timeSpanType

/** Reads the `c` format, which is also JSON's. */
export function readConstant(text: string): Ticks | undefined {
  const match = /^(-?)(?:(\d+)\.)?([01]?\d|2[0-3]):([0-5]?\d)(?::([0-5]?\d)(?:\.(\d{1,7}))?)?$/.exec(text)
  if (!match) return undefined
  const sign = match[1] ? -1 : 1
  const [days, hours, minutes, seconds] = match.slice(2, 6).map((part) => sign * Number(part ?? 0))
  return lengthOf(days, hours, minutes, seconds, 0, sign * ticksInFraction(match[6] ?? ''))
}

export const timeSpanType: RuntimeType<TimeSpan> = {
  name: 'System.TimeSpan',
  zero: () => timeSpan(lengthOf()),
  read(data) {
    const time = isTimeSpan(data) ? data : typeof data === 'string' && readConstant(data)
    if (!time) throw badData(data, 'TimeSpan')
    return timeSpan(time)
  },
  text: formatTimeSpan,
  equals: (a, b) => isTimeSpan(b) && compareTicks(a, b) === 0,
  key: ({ ms }) => ms,
  compare: compareTicks,
  toJs: (value) => formatTimeSpan(value),
}
