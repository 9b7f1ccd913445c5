import { equals } from '../core/equality.ts'
import { orderOf, type AnyComparer } from './comparers.ts'
import { badIndex, collectionModified, endOfRange } from './errors.ts'

type Test<T> = (item: T) => boolean

export function findIndex<T>(list: T[], test: Test<T>, start = 0, count = list.length - start): number {
  if (start < 0 || count < 0 || start + count > list.length) throw badIndex('startIndex')
  for (let i = start; i < start + count; i++) if (test(list[i])) return i
  return -1
}

export function findLastIndex<T>(list: T[], test: Test<T>, start = list.length - 1, count = start + 1): number {
  if (!list.length) return -1
  if (start >>> 0 >= list.length || count >>> 0 > start + 1) throw badIndex('startIndex')
  for (let i = start; i > start - count; i--) if (test(list[i])) return i
  return -1
}

export const indexOf = <T>(list: T[], item: T, start?: number, count?: number): number =>
  findIndex(list, (each) => equals(each, item), start, count)

export const lastIndexOf = <T>(list: T[], item: T, start?: number, count?: number): number =>
  findLastIndex(list, (each) => equals(each, item), start, count)

export const contains = <T>(list: T[], item: T): boolean =>
  typeof item === 'string' ? list.includes(item) : indexOf(list, item) >= 0

export const find = <T>(list: T[], test: Test<T>, zero: T): T => list[findIndex(list, test)] ?? zero

export const findLast = <T>(list: T[], test: Test<T>, zero: T): T => list[findLastIndex(list, test)] ?? zero

export const findAll = <T>(list: T[], test: Test<T>): T[] => list.filter((item) => test(item))

export const exists = <T>(list: T[], test: Test<T>): boolean => findIndex(list, test) >= 0

export const trueForAll = <T>(list: T[], test: Test<T>): boolean => list.every((item) => test(item))

export function forEach<T>(list: T[], action: (item: T) => void): void {
  const { length } = list
  for (const item of list) {
    action(item)
    if (list.length !== length) throw collectionModified()
  }
}

/** Where `compareAt` gives zero, or else the complement of where it would. */
export function bisect(low: number, end: number, compareAt: (index: number) => number): number {
  for (let high = end - 1; low <= high;) {
    const middle = (low + high) >> 1
    const order = compareAt(middle)
    if (!order) return middle
    if (order < 0) low = middle + 1
    else high = middle - 1
  }
  return ~low
}

export function binarySearch<T>(list: T[], item: T, comparer?: AnyComparer, index = 0, count = list.length): number {
  const order = orderOf<T>(comparer)
  return bisect(index, endOfRange(list, index, count), (at) => order(list[at], item))
}
