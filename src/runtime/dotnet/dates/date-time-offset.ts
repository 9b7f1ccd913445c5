import { argumentOutOfRange, badArgument, badData, badFormat } from '../core/errors.ts'
import { TYPE, type RuntimeType } from '../core/type.ts'
import { dateFormatOf } from '../culture/date-format.ts'
import { FIRST_MS, inRange, isInRange, MINUTE } from './calendar.ts'
import { DateTime, isDateTime, readDateTime } from './date-time.ts'
import { readIso } from './iso.ts'
import { localOffsetAt, offsetShowing, UNSPECIFIED, UTC } from './offsets.ts'
import { clockText } from './standard-format.ts'
import { compareTicks, type Ticks } from './ticks.ts'

export const MAX_OFFSET = 14 * 60

/** `ms` and `extra` are what its own clock shows, and `offset` is in minutes. */
export class DateTimeOffset implements Ticks {
  declare readonly ms: number
  declare readonly extra: number
  declare readonly offset: number

  constructor({ ms, extra }: Ticks, offset: number) {
    this.ms = ms
    this.extra = extra
    this.offset = offset
  }

  get [TYPE](): RuntimeType<DateTimeOffset> {
    return dateTimeOffsetType
  }
}

export function withOffset(clock: Ticks, offset: number): DateTimeOffset {
  if (!isInRange(inRange(clock).ms - offset * MINUTE))
    throw argumentOutOfRange(
      'offset',
      'The UTC time represented when the offset is applied must be between year 0 and 10,000.',
    )
  return new DateTimeOffset(clock, offset)
}

/** The minutes of an offset that is given as a `TimeSpan`. */
export function minutesOf({ ms, extra }: Ticks): number {
  if (extra || ms % MINUTE) throw badArgument('Offset must be specified in whole minutes.', 'offset')
  if (Math.abs(ms) > MAX_OFFSET * MINUTE)
    throw argumentOutOfRange('offset', 'Offset must be within plus or minus 14 hours.')
  return ms / MINUTE
}

export function fromDateTime(value: DateTime, offset?: Ticks): DateTimeOffset {
  const own = value.kind === UTC ? 0 : offsetShowing(value.ms)
  if (offset && value.kind !== UNSPECIFIED && offset.ms !== own * MINUTE) {
    const forLocal = 'The UTC Offset of the local dateTime parameter does not match the offset argument.'
    throw badArgument(value.kind === UTC ? 'The UTC Offset for Utc DateTime instances must be 0.' : forLocal, 'offset')
  }
  return withOffset(value, offset ? minutesOf(offset) : own)
}

export const instantOf = ({ ms, extra, offset }: DateTimeOffset): Ticks => ({ ms: ms - offset * MINUTE, extra })

export const atInstant = ({ ms, extra }: Ticks, offset = localOffsetAt(ms)): DateTimeOffset =>
  withOffset({ ms: ms + offset * MINUTE, extra }, offset)

export const compareInstants = (a: DateTimeOffset, b: DateTimeOffset): number =>
  compareTicks(instantOf(a), instantOf(b))

export function formatDateTimeOffset(value: DateTimeOffset, format?: string | null, provider?: unknown): string {
  if (format === 'U') throw badFormat()
  if (format) return clockText(/^[rRu]$/.test(format) ? instantOf(value) : value, format, provider)
  const { ShortDatePattern, LongTimePattern } = dateFormatOf(provider)
  return clockText(
    value,
    `${ShortDatePattern} ${LongTimePattern}${LongTimePattern.includes('z') ? '' : ' zzz'}`,
    provider,
  )
}

function readDateTimeOffset(data: unknown): DateTimeOffset {
  if (data instanceof DateTimeOffset) return data
  if (data instanceof Date && isInRange(+data)) return atInstant({ ms: +data, extra: 0 })
  if (isDateTime(data)) return fromDateTime(readDateTime(data))
  const written = typeof data === 'string' && readIso(data)
  if (!written || Math.abs(written.offset ?? 0) > MAX_OFFSET) throw badData(data, 'DateTimeOffset')
  return withOffset(written, written.offset ?? offsetShowing(written.ms))
}

export const dateTimeOffsetType: RuntimeType<DateTimeOffset> = {
  name: 'System.DateTimeOffset',
  zero: () => withOffset({ ms: FIRST_MS, extra: 0 }, 0),
  read: readDateTimeOffset,
  text: formatDateTimeOffset,
  equals: (a, b) => b instanceof DateTimeOffset && compareInstants(a, b) === 0,
  key: (value) => instantOf(value).ms,
  compare: compareInstants,
  toJs: (value) => new Date(instantOf(value).ms),
}
