import { defaultEquality, type Equality } from './comparers.ts'
import { collectionModified } from './errors.ts'

export interface Entry<K, V> {
  readonly key: K
  value: V
  slot: number
  /** Another entry with the same hash. */
  next?: Entry<K, V>
}

/** The storage of a dictionary or a set. */
export interface Table<K, V> {
  readonly comparer: object
  /** In the order of enumeration, with gaps. */
  slots: (Entry<K, V> | undefined)[]
  size: number
  /** Counts the changes that end an enumeration. */
  version: number
  find(key: K): Entry<K, V> | undefined
  /** The key must be absent. */
  insert(key: K, value: V): void
  remove(entry: Entry<K, V>): void
  clear(): void
}

/** Keeps the order of insertion, except that as in .NET a new entry takes the slot of the last one removed. */
export class HashTable<K, V> implements Table<K, V> {
  readonly comparer: Equality<K>
  slots: (Entry<K, V> | undefined)[] = []
  size = 0
  version = 0
  private readonly buckets = new Map<unknown, Entry<K, V> | undefined>()
  private free: number[] = []

  constructor(comparer: Equality<K> = defaultEquality) {
    this.comparer = comparer
  }

  find(key: K): Entry<K, V> | undefined {
    let entry = this.buckets.get(this.hash(key))
    while (entry && !this.comparer.equals(entry.key, key)) entry = entry.next
    return entry
  }

  insert(key: K, value: V): void {
    const hash = this.hash(key)
    const slot = this.free.pop() ?? this.slots.length
    this.buckets.set(hash, (this.slots[slot] = { key, value, slot, next: this.buckets.get(hash) }))
    this.size++
    this.version++
  }

  remove(entry: Entry<K, V>): void {
    const hash = this.hash(entry.key)
    let before = this.buckets.get(hash)!
    if (before === entry) this.buckets.set(hash, entry.next)
    else {
      while (before.next !== entry) before = before.next!
      before.next = entry.next
    }
    this.slots[entry.slot] = undefined
    this.free.push(entry.slot)
    this.size--
  }

  clear(): void {
    this.buckets.clear()
    this.slots = []
    this.free = []
    this.size = 0
  }

  private hash(key: K): unknown {
    return key == null ? null : this.comparer.key(key)
  }
}

export function* enumerate<K, V, Item>(table: Table<K, V>, pick: (entry: Entry<K, V>) => Item): Generator<Item> {
  const { version } = table
  for (let slot = 0; slot < table.slots.length; slot++) {
    const entry = table.slots[slot]
    if (entry) yield pick(entry)
    if (table.version !== version) throw collectionModified()
  }
}

/** Whether the key was new. */
export function insertNew<K, V>(table: Table<K, V>, key: K, value: V): boolean {
  if (table.find(key)) return false
  table.insert(key, value)
  return true
}

/** Whether the key was there. */
export function removeKey<K, V>(table: Table<K, V>, key: K): boolean {
  const entry = table.find(key)
  if (entry) table.remove(entry)
  return !!entry
}
