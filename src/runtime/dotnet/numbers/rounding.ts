/** Values of `MidpointRounding`. The one between these, 2, rounds toward zero. */
export const TO_EVEN = 0
export const AWAY_FROM_ZERO = 1
export const DOWNWARD = 3
export const UPWARD = 4

export const absolute = (value: bigint): bigint => (value < 0n ? -value : value)

export const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent)

/** Whether a value between two whole numbers goes to the one further from zero. `half` is the sign of its fraction less ½. */
function roundsAway(mode: number, half: number, isOdd: boolean, isNegative: boolean): boolean {
  if (mode > AWAY_FROM_ZERO) return mode === (isNegative ? DOWNWARD : UPWARD)
  return half > 0 || (half === 0 && (isOdd || mode === AWAY_FROM_ZERO))
}

/** `divisor` is positive. */
export function divideRounding(dividend: bigint, divisor: bigint, mode = TO_EVEN): bigint {
  const whole = dividend / divisor
  const rest = absolute(dividend % divisor)
  const isAway = rest > 0n && roundsAway(mode, Number(2n * rest - divisor), whole % 2n !== 0n, dividend < 0n)
  return isAway ? whole + (dividend < 0n ? -1n : 1n) : whole
}

export function roundToWhole(value: number, mode = TO_EVEN): number {
  const whole = Math.trunc(value)
  const rest = Math.abs(value - whole)
  return rest > 0 && roundsAway(mode, rest - 0.5, whole % 2 !== 0, value < 0) ? whole + Math.sign(value) : whole
}

/** `10 ** exponent` is not always the nearest `double`, and is slower. */
export const tenTo = (exponent: number): number => POWERS[exponent]

const POWERS = /* @__PURE__ */ Array.from({ length: 57 }, (_, exponent) => Number(`1e${exponent}`))
