import { required } from '../core/errors.ts'
import type { Ref } from '../core/type.ts'
import { HashSet, type SetLike } from './hash-set.ts'

export function add<T>(set: SetLike<T>, item: T): boolean {
  const isNew = !set.has(item)
  if (isNew) set.add(item)
  return isNew
}

/** The set's own spelling of an item that it has. */
const stored = <T>(set: SetLike<T>, item: T): T => (set instanceof HashSet ? set.table.find(item)!.key : item)

export function tryGetValue<T>(set: SetLike<T>, item: T, result: Ref<T>, zero: T): boolean {
  const isThere = set.has(item)
  result.value = isThere ? stored(set, item) : zero
  return isThere
}

/** Splits `other` into the items of the set that it names, and the rest. */
function match<T>(set: SetLike<T>, other: Iterable<T>): { shared: Set<T>; rest: T[] } {
  const shared = new Set<T>()
  const rest: T[] = []
  for (const item of required(other, 'other'))
    if (set.has(item)) shared.add(stored(set, item))
    else rest.push(item)
  return { shared, rest }
}

export const removeWhere = <T>(set: SetLike<T>, test: (item: T) => boolean): number =>
  Array.from(set).filter((item) => test(item) && set.delete(item)).length

export function exceptWith<T>(set: SetLike<T>, other: Iterable<T>): void {
  for (const item of match(set, other).shared) set.delete(item)
}

export function intersectWith<T>(set: SetLike<T>, other: Iterable<T>): void {
  const { shared } = match(set, other)
  removeWhere(set, (item) => !shared.has(item))
}

export function symmetricExceptWith<T>(set: SetLike<T>, other: Iterable<T>): void {
  const { shared, rest } = match(set, other)
  for (const item of rest) set.add(item)
  removeWhere(set, (item) => shared.has(item))
}

export const overlaps = <T>(set: SetLike<T>, other: Iterable<T>): boolean => match(set, other).shared.size > 0

export const isSubsetOf = <T>(set: SetLike<T>, other: Iterable<T>): boolean =>
  match(set, other).shared.size === set.size

export const isSupersetOf = <T>(set: SetLike<T>, other: Iterable<T>): boolean => !match(set, other).rest.length

function relates<T>(set: SetLike<T>, other: Iterable<T>, coversSet: boolean, hasMore: boolean): boolean {
  const { shared, rest } = match(set, other)
  return (shared.size === set.size) === coversSet && rest.length > 0 === hasMore
}

export const setEquals = <T>(set: SetLike<T>, other: Iterable<T>): boolean => relates(set, other, true, false)

export const isProperSubsetOf = <T>(set: SetLike<T>, other: Iterable<T>): boolean => relates(set, other, true, true)

export const isProperSupersetOf = <T>(set: SetLike<T>, other: Iterable<T>): boolean => relates(set, other, false, false)
