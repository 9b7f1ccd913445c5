import { singleText } from '../numbers/number-text.ts'
import { readDouble } from './primitives.ts'
import { TYPE, type RuntimeType } from './type.ts'

/** A `float`, which prints unlike the `double` of the same value. */
export class Single {
  readonly [TYPE] = singleType
  readonly value: number

  constructor(value: number) {
    this.value = Math.fround(value)
  }
}

export const single = (value: number): Single => new Single(value)

export const singleType: RuntimeType<Single> = {
  name: 'System.Single',
  zero: () => single(0),
  read: (data) => (data instanceof Single ? data : single(readDouble(data))),
  text: ({ value }) => singleText(value),
  equals: (a, b) => b instanceof Single && [a.value].includes(b.value),
  key: ({ value }) => value,
  compare: ({ value: a }, { value: b }) => (a < b ? -1 : a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a))),
  toJs: ({ value }) => value,
}
