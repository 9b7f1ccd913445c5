/** A value of twice the precision of a `double`, as the sum of two. */
type Pair = [high: number, low: number]

/** The upper 26 bits, so that products of halves are exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1)
  return spread - (spread - value)
}

function times([a, aLow]: Pair, [b, bLow]: Pair): Pair {
  const [a1, b1] = [upperHalf(a), upperHalf(b)]
  const [a2, b2] = [a - a1, b - b1]
  const product = a * b
  const error = a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2 + (a * bLow + aLow * b)
  const high = product + error
  return [high, error - (high - product)]
}

function wholePower(base: number, power: number): Pair {
  if (power === 1) return [base, 0]
  const half = wholePower(base, Math.floor(power / 2))
  return power % 2 ? times(times(half, half), [base, 0]) : times(half, half)
}

/** JavaScript's `**` is often wrong in the last digit, where .NET's is not. Whole powers are made exact here. */
export function pow(base: number, power: number): number {
  if (base === 1 || (base === -1 && Math.abs(power) === Infinity)) return 1
  const rough = base ** power
  if (!power || !Number.isInteger(power) || !(Math.abs(rough) > 1e-290 && Math.abs(rough) < 1e290)) return rough
  const exact = wholePower(base, Math.abs(power))
  if (power > 0) return exact[0]
  const [high, low] = times(exact, [rough, 0])
  return rough + rough * (1 - high - low)
}
