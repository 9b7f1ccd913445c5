import { equals } from '../core/equality.ts'
import { notSupported } from '../core/errors.ts'
import * as dictionaries from './dictionary-members.ts'
import type { SetLike } from './hash-set.ts'
import type { KeyValuePair } from './key-value-pair.ts'
import { contains as listContains } from './list-search.ts'
import { remove as listRemove } from './list.ts'
import { isStore } from './object-dictionary.ts'

/** `ICollection<T>`: an array, a dictionary, or something with the members of a set. */
export type Collection<T> = T[] | SetLike<T>

function writable<T>(items: SetLike<T>): SetLike<T> {
  if (!items.add) throw notSupported('Collection is read-only.')
  return items
}

export function add<T>(items: Collection<T>, item: T): void {
  if (Array.isArray(items)) items.push(item)
  else if (isStore(items)) dictionaries.add(items, (item as KeyValuePair).Key, (item as KeyValuePair).Value)
  else writable(items).add(item)
}

export function contains<T>(items: Collection<T>, item: T): boolean {
  if (Array.isArray(items)) return listContains(items, item)
  if (!isStore(items)) return items.has(item)
  const { Key, Value } = item as KeyValuePair
  return items.has(Key as T) && equals(items.get(Key), Value)
}

export function remove<T>(items: Collection<T>, item: T): boolean {
  if (Array.isArray(items)) return listRemove(items, item)
  if (!isStore(items)) return writable(items).delete(item)
  return contains(items, item) && dictionaries.remove(items, (item as KeyValuePair).Key)
}

export function clear(items: Collection<unknown>): void {
  if (Array.isArray(items)) items.length = 0
  else (isStore(items) ? items : writable(items)).clear()
}
