import { required } from '../core/errors.ts'
import { badIndex, endOfRange, notNegative } from './errors.ts'
import { indexOf } from './list-search.ts'

export function getItem<T>(list: T[], index: number): T {
  if (index >>> 0 >= list.length) throw badIndex()
  return list[index]
}

export function setItem<T>(list: T[], index: number, item: T): T {
  getItem(list, index)
  return (list[index] = item)
}

export function withCapacity(capacity: number): unknown[] {
  notNegative(capacity, 'capacity')
  return []
}

export const listOf = <T>(items: Iterable<T>): T[] => [...required(items, 'collection')]

export function addRange<T>(list: T[], items: Iterable<T>): void {
  for (const item of listOf(items)) list.push(item)
}

export function insertRange<T>(list: T[], index: number, items: Iterable<T>): void {
  if (index >>> 0 > list.length) throw badIndex()
  const added = listOf(items)
  addRange(list, added.concat(list.splice(index)))
}

export const insert = <T>(list: T[], index: number, item: T): void => insertRange(list, index, [item])

export function removeAt(list: unknown[], index: number): void {
  getItem(list, index)
  list.splice(index, 1)
}

export function remove<T>(list: T[], item: T): boolean {
  const index = indexOf(list, item)
  if (index >= 0) list.splice(index, 1)
  return index >= 0
}

export function removeRange(list: unknown[], index: number, count: number): void {
  endOfRange(list, index, count)
  list.splice(index, count)
}

export function removeAll<T>(list: T[], test: (item: T) => boolean): number {
  const before = list.length
  let kept = 0
  for (const item of list) if (!test(item)) list[kept++] = item
  list.length = kept
  return before - kept
}

export const getRange = <T>(list: T[], index: number, count: number): T[] =>
  list.slice(index, endOfRange(list, index, count))

export function reverse<T>(list: T[], index = 0, count = list.length): void {
  getRange(list, index, count).forEach((item, i) => (list[index + count - 1 - i] = item))
}

export const convertAll = <T, R>(list: T[], convert: (item: T) => R): R[] => list.map((item) => convert(item))

/** What `change` would make of the list, which stays as it is. */
export function changedCopy<T, Args extends unknown[]>(
  list: T[],
  change: (list: T[], ...args: Args) => unknown,
  ...args: Args
): T[] {
  const copy = [...list]
  change(copy, ...args)
  return copy
}
