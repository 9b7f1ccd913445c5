import { equals } from '../core/equality.ts'
import { badArgument, required } from '../core/errors.ts'
import { toText } from '../core/text.ts'
import type { Ref } from '../core/type.ts'
import { equalityOf, type AnyComparer } from './comparers.ts'
import { checkedKey, Dictionary, lookUp, type Store } from './dictionary.ts'
import { HashTable } from './hash-table.ts'
import type { KeyValuePair } from './key-value-pair.ts'
import { storeOf } from './object-dictionary.ts'

export const createDictionary = <K, V>(comparer?: AnyComparer): Dictionary<K, V> =>
  new Dictionary(new HashTable<K, V>(equalityOf(comparer)))

export function withPairs<Target extends object>(dictionary: Target, pairs: Iterable<KeyValuePair>): Target {
  for (const { Key, Value } of required(pairs, 'collection')) add(dictionary, Key, Value)
  return dictionary
}

export const count = (dictionary: object): number => storeOf(dictionary).size

export const containsKey = (dictionary: object, key: unknown): boolean => storeOf(dictionary).has(checkedKey(key))

export const getItem = (dictionary: object, key: unknown): unknown => lookUp(storeOf(dictionary), checkedKey(key))

export function setItem<V>(dictionary: object, key: unknown, value: V): V {
  storeOf(dictionary).set(checkedKey(key), value)
  return value
}

export const valueOr = (dictionary: object, key: unknown, fallback: unknown): unknown =>
  containsKey(dictionary, key) ? getItem(dictionary, key) : fallback

export function tryGetValue(dictionary: object, key: unknown, result: Ref<unknown>, zero: unknown): boolean {
  const isThere = containsKey(dictionary, key)
  result.value = isThere ? getItem(dictionary, key) : zero
  return isThere
}

export function tryAdd(dictionary: object, key: unknown, value: unknown): boolean {
  const isNew = !containsKey(dictionary, key)
  if (isNew) setItem(dictionary, key, value)
  return isNew
}

export function add(dictionary: object, key: unknown, value: unknown): void {
  if (!tryAdd(dictionary, key, value))
    throw badArgument(`An item with the same key has already been added. Key: ${toText(key)}`)
}

export const remove = (dictionary: object, key: unknown): boolean => storeOf(dictionary).delete(checkedKey(key))

export const takeOut = (dictionary: object, key: unknown, result: Ref<unknown>, zero: unknown): boolean =>
  tryGetValue(dictionary, key, result, zero) && remove(dictionary, key)

export const clear = (dictionary: object): void => storeOf(dictionary).clear()

export function containsValue(dictionary: object, value: unknown): boolean {
  for (const entry of storeOf(dictionary).entries()) if (equals(entry[1], value)) return true
  return false
}

/** The keys or the values, which follow later changes. */
class Column {
  private readonly store: Store
  private readonly position: 0 | 1

  constructor(dictionary: object, position: 0 | 1) {
    this.store = storeOf(dictionary)
    this.position = position
  }

  get size(): number {
    return this.store.size
  }

  /** For untyped code. */
  get Count(): number {
    return this.size
  }

  has(item: unknown): boolean {
    return (this.position ? containsValue : containsKey)(this.store, item)
  }

  *[Symbol.iterator](): Iterator<unknown> {
    for (const entry of this.store.entries()) yield entry[this.position]
  }
}

export const keys = (dictionary: object): Iterable<unknown> => new Column(dictionary, 0)

export const values = (dictionary: object): Iterable<unknown> => new Column(dictionary, 1)
