import { overflow } from '../core/errors.ts'
import { single, type Single } from '../core/single.ts'
import { noElements } from './errors.ts'
import { asArray, type Selector } from './query.ts'

/** How numbers of one type are summed and averaged, by way of a running total of type `Total`. */
export interface Arithmetic<N, Total = N> {
  zero(): Total
  add(total: Total, value: N): Total
  result?(total: Total): N
  mean(total: Total, count: number): unknown
}

export function sum<T, N, Total>(
  arithmetic: Arithmetic<N, Total>,
  source: Iterable<T>,
  select?: Selector<T, N>,
): unknown {
  const items = asArray(source)
  let total = arithmetic.zero()
  for (let i = 0; i < items.length; i++) {
    const value = select ? select(items[i]) : (items[i] as unknown as N)
    if (value != null) total = arithmetic.add(total, value)
  }
  return arithmetic.result ? arithmetic.result(total) : total
}

export function averageOrNull<T, N, Total>(
  arithmetic: Arithmetic<N, Total>,
  source: Iterable<T>,
  select?: Selector<T, N>,
): unknown {
  const items = asArray(source)
  const values = (select ? items.map((item) => select(item)) : (items as unknown as N[])).filter(
    (value) => value != null,
  )
  return values.length ? arithmetic.mean(values.reduce(arithmetic.add, arithmetic.zero()), values.length) : null
}

export function average<T, N, Total>(
  arithmetic: Arithmetic<N, Total>,
  source: Iterable<T>,
  select?: Selector<T, N>,
): unknown {
  const mean = averageOrNull(arithmetic, source, select)
  if (mean === null) throw noElements()
  return mean
}

export const doubles: Arithmetic<number> = {
  zero: () => 0,
  add: (total, value) => total + value,
  mean: (total, count) => total / count,
}

/** Only for sums: an average of ints cannot overflow, and is that of the doubles. */
export const ints: Arithmetic<number> = {
  zero: () => 0,
  add(total, value) {
    if (((total += value) | 0) !== total) throw overflow()
    return total
  },
  mean: (total, count) => total / count,
}

export const longs: Arithmetic<bigint> = {
  zero: () => 0n,
  add(total, value) {
    if (BigInt.asIntN(64, (total += value)) !== total) throw overflow()
    return total
  },
  mean: (total, count) => Number(total) / count,
}

export const floats: Arithmetic<Single, number> = {
  zero: () => 0,
  add: (total, { value }) => total + value,
  result: single,
  mean: (total, count) => single(total / count),
}
