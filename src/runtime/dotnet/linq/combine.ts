import { equalityOf, type AnyComparer } from '../collections/comparers.ts'
import { required } from '../core/errors.ts'
import { tuple, type Tuple } from '../core/tuple.ts'
import { select } from './project.ts'
import { buffered, indexed, query, toArray } from './query.ts'

export function concat<T>(first: Iterable<T>, second: Iterable<T>): Iterable<T> {
  required(second, 'second')
  return query(required(first, 'first'), function* () {
    yield* first
    yield* second
  })
}

export const append = <T>(source: Iterable<T>, item: T): Iterable<T> => concat(source, [item])

export const prepend = <T>(source: Iterable<T>, item: T): Iterable<T> => concat([item], source)

export const defaultIfEmpty = <T>(source: Iterable<T>, fallback: T): Iterable<T> =>
  query(source, function* () {
    let isEmpty = true
    for (const item of source) {
      isEmpty = false
      yield item
    }
    if (isEmpty) yield fallback
  })

export function zip<A, B, R>(first: Iterable<A>, second: Iterable<B>, combine: (a: A, b: B) => R): Iterable<R> {
  required(second, 'second')
  return query(required(first, 'first'), function* () {
    const others = second[Symbol.iterator]()
    try {
      for (const item of first) {
        const other = others.next()
        if (other.done) return
        yield combine(item, other.value)
      }
    } finally {
      others.return?.()
    }
  })
}

export const zipTuples = (first: Iterable<unknown>, ...others: Iterable<unknown>[]): Iterable<Tuple> =>
  others.reduce<Iterable<Tuple>>(
    (tuples, other) => zip(tuples, other, ({ items }, item) => tuple(...items, item)),
    select(first, (item) => tuple(item)),
  )

export const index = <T>(source: Iterable<T>): Iterable<Tuple> =>
  indexed(select<T, Tuple>, source, (item, at) => tuple(at, item))

export const reverse = <T>(source: Iterable<T>): Iterable<T> => buffered(source, () => toArray(source).reverse())

export const shuffle = <T>(source: Iterable<T>): Iterable<T> =>
  query(source, function* () {
    const rest = toArray(source)
    while (rest.length) yield* rest.splice(Math.random() * rest.length, 1)
  })

export function sequenceEqual<T>(first: Iterable<T>, second: Iterable<T>, comparer?: AnyComparer): boolean {
  const equality = equalityOf<T>(comparer)
  const end = {} as T
  const same = (a: T, b: T): boolean => (a === end || b === end ? a === b : equality.equals(a, b))
  for (const isSame of zip(append(first, end), append(second, end), same)) if (!isSame) return false
  return true
}
