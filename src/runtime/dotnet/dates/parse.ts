import { badFormat, required } from '../core/errors.ts'
import type { Ref, RuntimeType } from '../core/type.ts'
import { dateFormatOf, type DateFormat } from '../culture/date-format.ts'
import { isInRange, MINUTE } from './calendar.ts'
import { dateTimeOffsetType, withOffset, type DateTimeOffset } from './date-time-offset.ts'
import { DateTime, dateTimeType, localAt, shifted, toUtc } from './date-time.ts'
import type { Written } from './iso.ts'
import { LOCAL, offsetShowing, UNSPECIFIED, UTC } from './offsets.ts'
import { readExact } from './parse-exact.ts'
import { hasDate, resolve, type Fields } from './parse-fields.ts'
import { readLoose } from './parse-loose.ts'
import {
  DATE_FORMATS,
  dateOnly,
  dateOnlyType,
  TIME_FORMATS,
  timeOnly,
  timeOnlyType,
  type PartialTime,
} from './partial-times.ts'
import { DATE_TIME_PATTERNS, expand, type FixedPatterns } from './standard-format.ts'

// The flags of `DateTimeStyles` about zones.
const ADJUST_TO_UNIVERSAL = 16
const ASSUME_LOCAL = 32
const ASSUME_UNIVERSAL = 64
const ROUNDTRIP_KIND = 128

const ISO = /^\s*\d{4}-\d\d-\d\dT/

/** One of the types that dates and times are parsed to. */
export interface Target<T> {
  type: RuntimeType<T>
  fixed: FixedPatterns
  /** `undefined` if the text has parts that the type cannot hold. */
  from(written: Written, styles: number, fields: Fields): T | undefined
}

function toDateTime(written: Written, styles: number): DateTime | undefined {
  const offset = written.offset ?? (styles & ASSUME_UNIVERSAL ? 0 : undefined)
  if (offset === undefined) {
    const value = new DateTime(written, styles & ASSUME_LOCAL ? LOCAL : UNSPECIFIED)
    return styles & ASSUME_LOCAL && styles & ADJUST_TO_UNIVERSAL ? toUtc(value) : value
  }
  if (!isInRange(written.ms - offset * MINUTE)) return undefined
  const utc = shifted(written, -offset, UTC)
  return styles & ADJUST_TO_UNIVERSAL || (styles & ROUNDTRIP_KIND && written.isUtc) ? utc : localAt(utc)
}

export const asDateTime = (): Target<DateTime> => ({ type: dateTimeType, fixed: DATE_TIME_PATTERNS, from: toDateTime })

export const asDateTimeOffset = (): Target<DateTimeOffset> => ({
  type: dateTimeOffsetType,
  fixed: DATE_TIME_PATTERNS,
  from(written, styles) {
    const offset = written.offset ?? (styles & ASSUME_UNIVERSAL ? 0 : offsetShowing(written.ms))
    if (!isInRange(written.ms - offset * MINUTE)) return undefined
    return styles & ADJUST_TO_UNIVERSAL ? withOffset(shifted(written, -offset, UTC), 0) : withOffset(written, offset)
  },
})

export const asDateOnly = (): Target<PartialTime> => ({
  type: dateOnlyType,
  fixed: DATE_FORMATS.fixed,
  from: (written, _, { hour, offset, isIso }) =>
    offset === undefined && (hour === undefined || isIso) ? dateOnly(written) : undefined,
})

export const asTimeOnly = (): Target<PartialTime> => ({
  type: timeOnlyType,
  fixed: TIME_FORMATS.fixed,
  from: (written, _, fields) =>
    fields.offset === undefined && (!hasDate(fields) || fields.isIso) ? timeOnly(written) : undefined,
})

type Formats = string | string[] | null

function readAs<T>(
  target: Target<T>,
  text: string,
  format: string | null,
  provider: unknown,
  styles: number,
): T | undefined {
  if (format === '') throw badFormat('Format specifier was invalid.')
  const [pattern, info]: [string | null, DateFormat] =
    format === null ? [null, dateFormatOf(provider)] : expand(format, provider, target.fixed)
  const fields = pattern === null ? readLoose(text, info) : readExact(text, pattern, info, styles)
  if (!fields) return undefined
  // These formats end in a fixed word that says nothing of the kind, and `U` is UTC without saying so.
  if (/^[rRu]$/.test(format ?? '') && target.type === (dateTimeType as unknown)) fields.offset = undefined
  if (format === 'U') fields.offset = 0
  fields.isIso = format === null && ISO.test(text)
  const written = resolve(fields, fields.isIso ? { ...info, calendar: undefined } : info, styles)
  return written && isInRange(written.ms) ? target.from(written, styles, fields) : undefined
}

function read<T>(target: Target<T>, text: string, formats: Formats, provider: unknown, styles: number): T | undefined {
  for (const format of [formats].flat()) {
    const value = readAs(target, text, format, provider, styles)
    if (value) return value
  }
  return undefined
}

/** `formats` is null for `Parse`, and one or several for `ParseExact`. */
export function parse<T>(
  target: Target<T>,
  text: string | null,
  formats: Formats,
  provider: unknown,
  styles: number,
): T {
  const value = read(target, required(text, 's'), formats, provider, styles)
  if (!value)
    throw badFormat(`String '${text}' was not recognized as a valid ${target.type.name.slice('System.'.length)}.`)
  return value
}

export function tryParse<T>(
  target: Target<T>,
  text: string | null,
  formats: Formats,
  provider: unknown,
  styles: number,
  result: Ref<T>,
): boolean {
  const value = text && formats !== '' ? read(target, text, formats, provider, styles) : undefined
  result.value = value ?? target.type.zero!()
  return value !== undefined
}
