import { DAY, MINUTE } from './calendar.ts'
import { padded } from './ticks.ts'

/** The values of `DateTimeKind`. */
export const UNSPECIFIED = 0
export const UTC = 1
export const LOCAL = 2

/** A time zone: its offset in minutes at an instant. */
export type OffsetAt = (utc: number) => number

export const localOffsetAt: OffsetAt = (utc) => 0 - Math.round(new Date(utc).getTimezoneOffset())

/** The offsets at which a zone's clocks show this time: none when they skip it, and two when they repeat it. */
export const offsetsShowing = (clock: number, offsetAt: OffsetAt): number[] =>
  [...new Set([offsetAt(clock - DAY), offsetAt(clock + DAY)])].filter(
    (offset) => offsetAt(clock - offset * MINUTE) === offset,
  )

/** A time that is skipped or repeated is taken as standard time. */
export function offsetShowing(clock: number, offsetAt = localOffsetAt): number {
  const offsets = offsetsShowing(clock, offsetAt)
  return offsets.length === 1 ? offsets[0] : Math.min(offsetAt(clock - DAY), offsetAt(clock + DAY))
}

/** As `z`, `zz` or `zzz` prints it. */
export function offsetText(offset: number, letters = 3): string {
  const hours = (offset < 0 ? '-' : '+') + padded(Math.trunc(Math.abs(offset) / 60), Math.min(letters, 2))
  return letters < 3 ? hours : `${hours}:${padded(Math.abs(offset) % 60, 2)}`
}
