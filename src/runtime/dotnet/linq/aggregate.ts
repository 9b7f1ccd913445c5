import { equalityOf, type AnyComparer } from '../collections/comparers.ts'
import { knownSize } from '../collections/size.ts'
import { required } from '../core/errors.ts'
import type { Ref } from '../core/type.ts'
import { any } from './elements.ts'
import { noElements } from './errors.ts'
import type { Test } from './query.ts'

export function fold<T, Total>(source: Iterable<T>, seed: Total, step: (total: Total, item: T) => Total): Total {
  for (const item of required(source, 'source')) seed = step(seed, item)
  return seed
}

export function aggregate<T>(source: Iterable<T>, step: (total: T, item: T) => T): T {
  let seen = 0
  const total = fold(source, null as T, (soFar, item) => (seen++ ? step(soFar, item) : item))
  if (!seen) throw noElements()
  return total
}

export const count = <T>(source: Iterable<T>, test?: Test<T>): number =>
  (test ? undefined : knownSize(required(source, 'source'))) ??
  fold(source, 0, (total, item) => (!test || test(item) ? total + 1 : total))

export function tryGetCount(source: Iterable<unknown>, result: Ref<number>): boolean {
  const size = knownSize(required(source, 'source'))
  result.value = size ?? 0
  return size !== undefined
}

/** A set, or the keys of a dictionary, answers by its own comparer. */
export function contains<T>(source: Iterable<T>, value: T, comparer?: AnyComparer): boolean {
  const set = required(source, 'source') as Partial<Set<T>>
  if (comparer === undefined && set.has && !('get' in set)) return set.has(value)
  const equality = equalityOf<T>(comparer)
  return any(source, (item) => equality.equals(item, value))
}
