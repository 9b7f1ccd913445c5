import { dynamicAdd, operate } from '../core/dynamic-operators.ts'
import { badData } from '../core/errors.ts'
import type { Arithmetic } from './sum.ts'

/** The total starts as nothing, so that it takes the type of the first number. */
export const dynamics: Arithmetic<unknown> = {
  zero: () => null,
  add(total, value) {
    if (typeof value === 'string') throw badData(value, 'a number')
    return total === null ? value : dynamicAdd(total, value)
  },
  result: (total) => total ?? 0,
  mean: (total, count) => operate('/', total, count),
}
