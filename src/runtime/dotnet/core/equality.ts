import { unbox } from './boxed.ts'
import { TYPE, typeOf, type Typed } from './type.ts'

/** `object.Equals(a, b)`. */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (a == null || b == null) return a == null && b == null
  if (typeof a !== 'object') return Object.is(a, unbox(b))
  const type = typeOf(a)
  if (type) return type.equals?.(a, b) ?? false
  return a instanceof Date && b instanceof Date && +a === +b
}

/** A value for a JavaScript `Map` that equal values share. Unequal ones may share it too, unless it is the value itself. */
export function keyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value ?? null
  const type = (value as Typed)[TYPE]
  return type?.key ? type.key(value) : value instanceof Date ? +value : value
}

/** One key for several values. */
export const keyOfAll = (values: unknown[]): string =>
  values.map((value) => (typeof (value = keyOf(value)) === 'object' || typeof value === 'function' ? '' : value)).join()

export const allEqual = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((value, i) => equals(value, b[i]))
