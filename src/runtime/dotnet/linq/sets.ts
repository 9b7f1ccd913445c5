import { equalityOf, type AnyComparer } from '../collections/comparers.ts'
import { HashTable, insertNew, removeKey } from '../collections/hash-table.ts'
import { required } from '../core/errors.ts'
import { concat } from './combine.ts'
import { where } from './project.ts'
import { buffered, itself, type Selector } from './query.ts'

type Keys = HashTable<unknown, null>

/** The items whose key passes `keep`, which may change the set that starts as `second`. */
function sift<T>(
  first: Iterable<T>,
  second: Iterable<unknown>,
  comparer: AnyComparer,
  keyOf: Selector<T, unknown>,
  keep: (keys: Keys, key: unknown, value: null) => boolean,
): Iterable<T> {
  required(second, 'second')
  return buffered(first, () => {
    const keys: Keys = new HashTable(equalityOf(comparer))
    for (const key of second) insertNew(keys, key, null)
    return where(first, (item) => keep(keys, keyOf(item), null))
  })
}

type SetOperator = <T>(
  first: Iterable<T>,
  second: Iterable<T>,
  comparer: AnyComparer,
  key?: Selector<T, unknown>,
) => Iterable<T>

export const except: SetOperator = (first, second, comparer, key = itself) =>
  sift(first, second, comparer, key, insertNew)

export const intersect: SetOperator = (first, second, comparer, key = itself) =>
  sift(first, second, comparer, key, removeKey)

export const distinct = <T>(source: Iterable<T>, comparer: AnyComparer, key?: Selector<T, unknown>): Iterable<T> =>
  except(source, [], comparer, key)

export const union: SetOperator = (first, second, comparer, key) => distinct(concat(first, second), comparer, key)
