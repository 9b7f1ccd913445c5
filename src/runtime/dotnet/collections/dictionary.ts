import { TYPE, type RuntimeType } from '../core/type.ts'
import { enumerate, HashTable, removeKey, type Table } from './hash-table.ts'
import { KeyValuePair } from './key-value-pair.ts'
import { DICTIONARY } from './type-names.ts'

/** What the members of `IDictionary` need: the part of JavaScript's `Map` that every dictionary has. */
export interface Store<K = unknown, V = unknown> {
  readonly size: number
  /** Reading a missing key gives null, as it does from `ViewData`. */
  readonly isLenient?: boolean
  get(key: K): V | undefined
  has(key: K): boolean
  set(key: K, value: V): unknown
  delete(key: K): boolean
  clear(): void
  entries(): Iterable<[K, V]>
}

export const anyDictionaryType: RuntimeType<Store> = { name: DICTIONARY, toJs: (store) => new Map(store.entries()) }

export class Dictionary<K = unknown, V = unknown> implements Store<K, V> {
  [TYPE]: RuntimeType
  readonly table: Table<K, V>

  constructor(table: Table<K, V> = new HashTable(), type: RuntimeType = anyDictionaryType) {
    this[TYPE] = type
    this.table = table
  }

  get size(): number {
    return this.table.size
  }

  get(key: K): V | undefined {
    return this.table.find(key)?.value
  }

  has(key: K): boolean {
    return !!this.table.find(key)
  }

  set(key: K, value: V): void {
    const entry = this.table.find(key)
    if (entry) entry.value = value
    else this.table.insert(key, value)
  }

  delete(key: K): boolean {
    return removeKey(this.table, key)
  }

  clear(): void {
    this.table.clear()
  }

  entries(): Iterable<[K, V]> {
    return enumerate(this.table, ({ key, value }) => [key, value])
  }

  [Symbol.iterator](): Iterator<KeyValuePair<K, V>> {
    return enumerate(this.table, ({ key, value }) => new KeyValuePair(key, value))
  }
}
