import { add, decimalFromInteger, divide, type Decimal } from '../numbers/decimal.ts'
import type { Arithmetic } from './sum.ts'

export const decimals: Arithmetic<Decimal> = {
  zero: () => decimalFromInteger(0),
  add,
  mean: (total, count) => divide(total, decimalFromInteger(count)),
}
