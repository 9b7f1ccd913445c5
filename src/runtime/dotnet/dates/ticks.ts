export const TICKS_PER_MS = 10_000

/**
 * A time or a length of time, exact to the tick without a bigint. Dates count what their clock shows from 1970,
 * as JavaScript's do in UTC.
 */
export interface Ticks {
  readonly ms: number
  /** Ticks beyond `ms`: 0 to 9999, also when `ms` is negative. */
  readonly extra: number
}

export const modulo = (value: number, divisor: number): number => value - Math.floor(value / divisor) * divisor

/** From parts of which `extra` may have any size and sign. */
export const carried = (ms: number, extra: number): Ticks => ({
  ms: ms + Math.floor(extra / TICKS_PER_MS),
  extra: modulo(extra, TICKS_PER_MS),
})

export const plus = (a: Ticks, b: Ticks): Ticks => carried(a.ms + b.ms, a.extra + b.extra)

export const minus = (a: Ticks, b: Ticks): Ticks => carried(a.ms - b.ms, a.extra - b.extra)

export const compareTicks = (a: Ticks, b: Ticks): number => Math.sign(a.ms - b.ms || a.extra - b.extra)

export const countOf = ({ ms, extra }: Ticks): bigint => BigInt(ms) * 10_000n + BigInt(extra)

export const fromCount = (ticks: bigint): Ticks => carried(Number(ticks / 10_000n), Number(ticks % 10_000n))

/** So many units of `unit` milliseconds, cut to whole ticks. */
export function fromUnits(value: number, unit: number): Ticks {
  const whole = Math.trunc(value)
  const ticks = Math.round(unit * TICKS_PER_MS)
  const fraction = Math.trunc((value - whole) * ticks)
  return unit < 1 ? carried(0, whole * ticks + fraction) : carried(whole * unit, fraction)
}

/** The seven digits after the seconds. */
export const fractionDigits = ({ ms, extra }: Ticks): string =>
  String(modulo(ms, 1000) * TICKS_PER_MS + extra).padStart(7, '0')

export const padded = (value: number, width: number): string => String(value).padStart(width, '0')
