import { orderOf, type AnyComparer, type Order } from '../collections/comparers.ts'
import { sorting } from '../collections/errors.ts'
import { required } from '../core/errors.ts'
import { TYPE, typeOf, type Typed } from '../core/type.ts'
import { collation, currentCultureName } from '../text/collation.ts'
import { asArray, itself, type Selector } from './query.ts'

interface Level<T> {
  key: Selector<T, unknown>
  direction: number
  comparer: AnyComparer
}

/** The default order, without asking for the type at each comparison when all keys have the same. */
function orderFor(keys: unknown[]): Order<never> {
  if (keys.every((key) => typeof key === 'string')) return collation(currentCultureName())
  const type = typeOf(keys[0])
  return type?.compare && keys.every((key) => (key as Typed | null)?.[TYPE] === type) ? type.compare : orderOf(null)
}

/** Compares two items by their positions. */
function orderOfPositions<T>(items: T[], [level, ...rest]: Level<T>[]): Order<number> {
  const { key, direction, comparer } = level
  const keys = items.map((item) => key(item)) as never[]
  const order = comparer ? orderOf(comparer) : orderFor(keys)
  if (!rest.length) return (a, b) => order(keys[a], keys[b]) * direction
  const next = orderOfPositions(items, rest)
  return (a, b) => order(keys[a], keys[b]) * direction || next(a, b)
}

/** `IOrderedEnumerable<T>`. */
export class Ordering<T> {
  readonly source: Iterable<T>
  readonly levels: Level<T>[]

  constructor(source: Iterable<T>, levels: Level<T>[]) {
    this.source = required(source, 'source')
    this.levels = levels
  }

  [Symbol.iterator](): Iterator<T> {
    const items = asArray(this.source)
    const order = orderOfPositions(items, this.levels)
    const positions = items.map((_, position) => position)
    sorting(() => positions.sort(order))
    return positions.map((position) => items[position]).values()
  }
}

export const orderBy = <T>(
  source: Iterable<T>,
  direction: number,
  comparer: AnyComparer,
  key: Selector<T, unknown> = itself,
): Ordering<T> => new Ordering(source, [{ key, direction, comparer }])

/** Data that is given as ordered has no keys, and so no ties. */
export const thenBy = <T>(
  source: Iterable<T>,
  direction: number,
  comparer: AnyComparer,
  key: Selector<T, unknown>,
): Iterable<T> =>
  source instanceof Ordering
    ? new Ordering(source.source, [...source.levels, { key, direction, comparer }])
    : required(source, 'source')
