import { argumentOutOfRange, badData, badFormat } from '../core/errors.ts'
import { TYPE, type RuntimeType } from '../core/type.ts'
import { DAY, FIRST_MS, inRange, midnightOf, timeOfDay } from './calendar.ts'
import { isDateTime, readDateTime } from './date-time.ts'
import { readIso } from './iso.ts'
import { tokensOf } from './pattern.ts'
import { clockText, type FixedPatterns } from './standard-format.ts'
import { compareTicks, minus, type Ticks } from './ticks.ts'

/** A `DateOnly`, held as its midnight, or a `TimeOnly`, held as the time since midnight. */
export interface PartialTime extends Ticks {
  [TYPE]: RuntimeType<PartialTime>
}

/** The formats that one of the two accepts. */
export interface PartialFormats {
  /** The first is the default. */
  standard: string
  fixed: FixedPatterns
  /** The letters that it refuses in a custom format. */
  foreign: RegExp
}

export const DATE_FORMATS: PartialFormats = {
  standard: 'dDmMyYoOrR',
  fixed: { o: 'yyyy-MM-dd', r: 'ddd, dd MMM yyyy' },
  foreign: /[:tfFhHmszK]/,
}

export const TIME_FORMATS: PartialFormats = {
  standard: 'tToOrR',
  fixed: { o: 'HH:mm:ss.fffffff', r: 'HH:mm:ss' },
  foreign: /[dMy/zk]/,
}

export const allows = ({ standard, foreign }: PartialFormats, format: string): boolean =>
  format.length === 1
    ? standard.includes(format)
    : !foreign.test(format) || !tokensOf(format).some(({ letter }) => foreign.test(letter))

function partialType(
  name: string,
  formats: PartialFormats,
  from: (time: Ticks) => PartialTime,
  readText: (text: string) => Ticks | undefined,
): RuntimeType<PartialTime> {
  const isOwn = (value: unknown): value is PartialTime => (value as PartialTime)[TYPE] === type
  const type: RuntimeType<PartialTime> = {
    name: `System.${name}`,
    zero: () => from({ ms: FIRST_MS, extra: 0 }),
    read(data) {
      if (isOwn(data)) return data
      const time = isDateTime(data) ? readDateTime(data) : typeof data === 'string' && readText(data)
      if (!time) throw badData(data, name)
      return from(time)
    },
    text(value, format, provider) {
      if (format && !allows(formats, format)) throw badFormat()
      return clockText(value, format || formats.standard[0], provider, formats.fixed)
    },
    equals: (a, b) => isOwn(b) && compareTicks(a, b) === 0,
    key: ({ ms }) => ms,
    compare: compareTicks,
    toJs: (value) => type.text!(value, 'o'),
  }
  return type
}

export const dateOnly = (time: Ticks): PartialTime => ({ ...midnightOf(inRange(time)), [TYPE]: dateOnlyType })

/** It wraps at midnight. */
export const timeOnly = (time: Ticks): PartialTime => ({ ...timeOfDay(time), [TYPE]: timeOnlyType })

export const dateOnlyType: RuntimeType<PartialTime> = /* @__PURE__ */ partialType(
  'DateOnly',
  DATE_FORMATS,
  dateOnly,
  readIso,
)

export const timeOnlyType: RuntimeType<PartialTime> = /* @__PURE__ */ partialType(
  'TimeOnly',
  TIME_FORMATS,
  timeOnly,
  (text) => readIso(`1970-01-01T${text.replace(/^\d:/, '0$&')}`),
)

export const dayNumberOf = ({ ms }: Ticks): number => (ms - FIRST_MS) / DAY

export const fromDayNumber = (days: number): PartialTime => dateOnly({ ms: FIRST_MS + days * DAY, extra: 0 })

export function timeWithinDay(time: Ticks): PartialTime {
  if (time.ms < 0 || time.ms >= DAY)
    throw argumentOutOfRange('ticks', 'Ticks must be between 0 and and TimeOnly.MaxValue.Ticks.')
  return timeOnly(time)
}

export const isBetween = (time: Ticks, start: Ticks, end: Ticks): boolean =>
  compareTicks(timeOfDay(minus(time, start)), timeOfDay(minus(end, start))) < 0
