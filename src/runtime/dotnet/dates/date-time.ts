import { argumentOutOfRange, badData } from '../core/errors.ts'
import { TYPE, type RuntimeType } from '../core/type.ts'
import { dateMs, END_MS, FIRST_MS, inRange, isInRange, MINUTE, timeOn } from './calendar.ts'
import { readIso } from './iso.ts'
import { LOCAL, localOffsetAt, offsetShowing, UNSPECIFIED, UTC } from './offsets.ts'
import { clockText } from './standard-format.ts'
import { compareTicks, countOf, fromCount, type Ticks } from './ticks.ts'

export class DateTime implements Ticks {
  declare readonly ms: number
  declare readonly extra: number
  declare readonly kind: number

  constructor({ ms, extra }: Ticks, kind: number) {
    this.ms = ms
    this.extra = extra
    this.kind = kind
  }

  get [TYPE](): RuntimeType<DateTime> {
    return dateTimeType
  }
}

export const dateTime = (time: Ticks, kind = UNSPECIFIED): DateTime => new DateTime(inRange(time), kind)

export const dateTimeAt = (ms: number, kind = UNSPECIFIED): DateTime => dateTime({ ms, extra: 0 }, kind)

export const minDateTime = (): DateTime => dateTimeAt(FIRST_MS)

export const maxDateTime = (): DateTime => dateTime({ ms: END_MS - 1, extra: 9999 })

/** `time` is hours, minutes, seconds, milliseconds and microseconds, as far as they are given. */
export const fromParts = (year: number, month: number, day: number, ...time: number[]): Ticks =>
  timeOn(dateMs(year, month, day), ...time)

export const ticksOf = ({ ms, extra }: Ticks): bigint => countOf({ ms: ms - FIRST_MS, extra })

export function fromTicks(ticks: bigint): Ticks {
  const { ms, extra } = fromCount(ticks)
  if (!isInRange(ms + FIRST_MS))
    throw argumentOutOfRange('ticks', 'Ticks must be between DateTime.MinValue.Ticks and DateTime.MaxValue.Ticks.')
  return { ms: ms + FIRST_MS, extra }
}

/** The clock some minutes ahead. As in .NET, it stops at either end of the calendar. */
export function shifted({ ms, extra }: Ticks, minutes: number, kind: number): DateTime {
  const moved = ms + minutes * MINUTE
  return new DateTime(isInRange(moved) ? { ms: moved, extra } : moved < 0 ? minDateTime() : maxDateTime(), kind)
}

export const localAt = (utc: Ticks): DateTime => shifted(utc, localOffsetAt(utc.ms), LOCAL)

export const toLocal = (value: DateTime): DateTime => (value.kind === LOCAL ? value : localAt(value))

export const toUtc = (value: DateTime): DateTime =>
  value.kind === UTC ? value : shifted(value, -offsetShowing(value.ms), UTC)

export const utcNow = (): DateTime => dateTimeAt(Date.now(), UTC)

export const now = (): DateTime => localAt(utcNow())

export function dateTimeFromJs(date: Date): DateTime {
  if (!isInRange(+date)) throw badData(String(date), 'DateTime')
  return localAt({ ms: +date, extra: 0 })
}

export function readDateTime(data: unknown): DateTime {
  if (data instanceof DateTime) return data
  if (data instanceof Date) return dateTimeFromJs(data)
  const written = typeof data === 'string' && readIso(data)
  if (!written) throw badData(data, 'DateTime')
  if (written.isUtc || written.offset === undefined) return new DateTime(written, written.isUtc ? UTC : UNSPECIFIED)
  return localAt(shifted(written, -written.offset, UTC))
}

export const formatDateTime = (value: DateTime, format?: string | null, provider?: unknown): string =>
  clockText(format === 'U' ? toUtc(value) : value, format || 'G', provider)

export const isDateTime = (value: unknown): boolean => value instanceof DateTime || value instanceof Date

export const dateTimeType: RuntimeType<DateTime> = {
  name: 'System.DateTime',
  is: isDateTime,
  zero: minDateTime,
  read: readDateTime,
  text: formatDateTime,
  equals: (a, b) => isDateTime(b) && compareTicks(a, readDateTime(b)) === 0,
  key: ({ ms }) => ms,
  compare: (a, b) => compareTicks(a, readDateTime(b)),
  toJs: (value) => new Date(toUtc(value).ms),
}
