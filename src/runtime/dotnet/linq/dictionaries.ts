import type { AnyComparer } from '../collections/comparers.ts'
import { add, containsKey, createDictionary } from '../collections/dictionary-members.ts'
import type { Dictionary } from '../collections/dictionary.ts'
import type { KeyValuePair } from '../collections/key-value-pair.ts'
import { required } from '../core/errors.ts'
import { buffered, itself, type Selector } from './query.ts'

export function toDictionary<T>(
  source: Iterable<T>,
  keyOf: Selector<T, unknown>,
  comparer: AnyComparer,
  valueOf: Selector<T, unknown> = itself,
): Dictionary {
  const dictionary = createDictionary(comparer)
  for (const item of required(source, 'source')) add(dictionary, keyOf(item), valueOf(item))
  return dictionary
}

export const aggregateBy = <T, K, Total>(
  source: Iterable<T>,
  keyOf: Selector<T, K>,
  seedOf: Selector<K, Total>,
  step: (total: Total, item: T) => Total,
  comparer: AnyComparer,
): Iterable<KeyValuePair<K, Total>> =>
  buffered(source, () => {
    const totals = createDictionary<K, Total>(comparer)
    for (const item of source) {
      const key = keyOf(item)
      totals.set(key, step(containsKey(totals, key) ? totals.get(key)! : seedOf(key), item))
    }
    return totals
  })

export const aggregateFrom = <T, K, Total>(
  source: Iterable<T>,
  keyOf: Selector<T, K>,
  seed: Total,
  step: (total: Total, item: T) => Total,
  comparer: AnyComparer,
): Iterable<KeyValuePair<K, Total>> => aggregateBy(source, keyOf, () => seed, step, comparer)

export const countBy = <T, K>(
  source: Iterable<T>,
  keyOf: Selector<T, K>,
  comparer: AnyComparer,
): Iterable<KeyValuePair<K, number>> => aggregateFrom(source, keyOf, 0, (count) => count + 1, comparer)
