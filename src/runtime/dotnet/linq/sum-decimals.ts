import { add, Decimal, decimalFromInteger, divide, isSafe } from '../numbers/decimal.ts'
import { asArray, type Selector } from './query.ts'
import type { Arithmetic } from './sum.ts'

export const decimals: Arithmetic<Decimal> = {
  zero: () => decimalFromInteger(0),
  add,
  mean: (total, count) => divide(total, decimalFromInteger(count)),
}

/** Makes no object for the running total while the scale stays the same. */
export function sumDecimals<T>(source: Iterable<T>, select?: Selector<T, Decimal | null>): Decimal {
  const items = asArray(source)
  let units: number | bigint = 0
  let scale = 0
  for (let i = 0; i < items.length; i++) {
    const value = select ? select(items[i]) : (items[i] as Decimal | null)
    if (value == null) continue
    const isAligned: boolean = value.scale === scale || (units === 0 && value.scale > scale)
    if (isAligned && typeof units === 'number' && typeof value.units === 'number' && isSafe(units + value.units)) {
      units += value.units
      scale = value.scale
    } else ({ units, scale } = add(new Decimal(units, scale), value))
  }
  return new Decimal(units, scale)
}
