import { compare } from './compare.ts'
import { allEqual, keyOfAll } from './equality.ts'
import { dataMember } from './members.ts'
import { toText } from './text.ts'
import { defaultOf, read, TYPE, type RuntimeType } from './type.ts'

/** `ValueTuple` and `Tuple`. It never changes: assigning to an item makes a new one. */
export class Tuple<Items extends unknown[] = unknown[]> {
  readonly [TYPE]: RuntimeType<Tuple>
  readonly items: Items

  constructor(items: Items, type = tupleType) {
    this[TYPE] = type
    this.items = items
  }
}

export const tuple = <Items extends unknown[]>(...items: Items): Tuple<Items> => new Tuple(items)

export const tupleType: RuntimeType<Tuple> = {
  name: 'System.ValueTuple',
  text: ({ items }) => `(${items.map(toText).join(', ')})`,
  equals: (a, b) => b instanceof Tuple && allEqual(a.items, b.items),
  key: ({ items }) => keyOfAll(items),
  compare: (a, b) => a.items.reduce<number>((order, item, i) => order || compare(item, b.items[i]), 0),
  toJs: ({ items }) => items,
}

/** Data for a tuple is a list, or an object with `Item1`, `Item2`… */
export const tupleTypeOf = (types: RuntimeType[]): RuntimeType<Tuple> => ({
  ...tupleType,
  args: types,
  zero: () => new Tuple(types.map(defaultOf)),
  read: (data) =>
    data instanceof Tuple
      ? data
      : new Tuple(
          types.map((type, i) => read(Array.isArray(data) ? data[i] : dataMember(Object(data), `Item${i + 1}`), type)),
        ),
})

/** `Tuple<…>`, which may be null. */
export const referenceTupleType = (types: RuntimeType[]): RuntimeType<Tuple> => ({
  ...tupleTypeOf(types),
  name: 'System.Tuple',
  zero: undefined,
})

export const referenceTuple = (...items: unknown[]): Tuple => new Tuple(items, { ...tupleType, name: 'System.Tuple' })
