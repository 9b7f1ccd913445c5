import { unbox } from '../core/boxed.ts'
import { compare } from '../core/compare.ts'
import { equals, keyOf } from '../core/equality.ts'
import { invalidOperation } from '../core/exception.ts'
import { dataMember } from '../core/members.ts'
import { TYPE, typeOf } from '../core/type.ts'

/** `IEqualityComparer<T>`. Equal values share a `key`, which a JavaScript `Map` can hold. */
export interface Equality<T = unknown> {
  equals(a: T, b: T): boolean
  key(value: T): unknown
}

export type Order<T = unknown> = (a: T, b: T) => number

/** One of ours, an object of a class that implements the interface, or null for the default. */
export type AnyComparer = object | null | undefined

export const defaultEquality: Equality = { equals, key: keyOf }

function method<Result>(comparer: object, name: string): (...args: unknown[]) => Result {
  const call = typeOf(comparer)?.methods?.[name]
  if (call) return (...args) => unbox(call(comparer, ...args)) as Result
  const own = dataMember(comparer, name)
  if (typeof own === 'function') return own.bind(comparer)
  throw invalidOperation(`The comparer has no method '${name}'.`)
}

export function equalityOf<T>(comparer: AnyComparer): Equality<T> {
  if (!comparer) return defaultEquality
  if ('key' in comparer) return comparer as Equality<T>
  return { equals: method(comparer, 'Equals'), key: method(comparer, 'GetHashCode') }
}

export function orderOf<T>(comparer: AnyComparer): Order<T> {
  if (!comparer) return compare
  return (comparer as { compare?: Order<T> }).compare ?? method(comparer, 'Compare')
}

export const createComparer = <T>(order: Order<T> = compare): object => ({
  [TYPE]: { name: 'System.Collections.Generic.Comparer`1', bases: ['System.Collections.Generic.IComparer`1'] },
  compare: order,
})

export const createEquality = <T>(same: Equality<T>['equals'], key?: Equality<T>['key'] | null): Equality<T> => ({
  equals: same,
  key: key ?? (() => 0),
})

export const referenceEquality = (): Equality => createEquality(Object.is, (value) => value)
