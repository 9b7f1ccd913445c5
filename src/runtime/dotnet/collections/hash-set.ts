import { required } from '../core/errors.ts'
import { TYPE, type RuntimeType } from '../core/type.ts'
import { equalityOf, type AnyComparer } from './comparers.ts'
import { noText } from './errors.ts'
import { enumerate, HashTable, insertNew, removeKey, type Table } from './hash-table.ts'
import { HASH_SET } from './type-names.ts'

/** What the members of `ISet` need: the part of JavaScript's `Set` that every set has. */
export interface SetLike<T = unknown> extends Iterable<T> {
  readonly size: number
  has(item: T): boolean
  add(item: T): unknown
  delete(item: T): boolean
  clear(): void
}

export const anySetType: RuntimeType<SetLike> = { name: HASH_SET, text: noText, toJs: (set) => new Set(set) }

export class HashSet<T = unknown> implements SetLike<T> {
  [TYPE]: RuntimeType
  readonly table: Table<T, null>

  constructor(table: Table<T, null>, type: RuntimeType = anySetType) {
    this[TYPE] = type
    this.table = table
  }

  get size(): number {
    return this.table.size
  }

  has(item: T): boolean {
    return !!this.table.find(item)
  }

  add(item: T): boolean {
    return insertNew(this.table, item, null)
  }

  delete(item: T): boolean {
    return removeKey(this.table, item)
  }

  clear(): void {
    this.table.clear()
  }

  [Symbol.iterator](): Iterator<T> {
    return enumerate(this.table, ({ key }) => key)
  }
}

export function unionWith<T, Target extends SetLike<T>>(set: Target, other: Iterable<T>): Target {
  for (const item of required(other, 'other')) set.add(item)
  return set
}

export const createSet = <T>(items: Iterable<T> = [], comparer?: AnyComparer): HashSet<T> =>
  unionWith(new HashSet(new HashTable<T, null>(equalityOf(comparer))), items)
