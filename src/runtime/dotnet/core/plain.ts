import { numberText } from '../numbers/number-text.ts'

// What values of JavaScript's own mean to a view. Nothing here knows of .NET values, so a page that has none can do with this file.

/** It has keys, and is neither a collection nor a date. */
export const hasKeys = (value: unknown): boolean =>
  typeof value === 'object' && !(value as Iterable<unknown>)[Symbol.iterator] && !(value instanceof Date)

/*
 * These two are in nearly every page, so they are JavaScript's own errors, which cost no code. `caught` gives them
 * their .NET types by their first words.
 */

export const mismatch = (data: unknown, expected: string, typeName = 'this object'): Error =>
  TypeError(`Expected ${expected}, not ${typeof data === 'object' ? typeName : `'${String(data)}'`}.`)

export function noMember(name: string): never {
  throw TypeError(`This value has no member '${name}'.`)
}

/** A member that JavaScript's own lookup did not find. An absent key is null. */
export const absentKey = (value: unknown, name: string): null =>
  hasKeys(value) || name in Object(value) ? null : noMember(name)

export const boolText = (value: boolean): string => (value ? 'True' : 'False')

export function plainText(value: unknown): string {
  if (value == null) return ''
  if (typeof value === 'number' || typeof value === 'bigint') return numberText(value)
  if (typeof value === 'boolean') return boolText(value)
  if (value instanceof Date) return value.toLocaleString('en-US').replace(/,( .*) /, '$1\u202f')
  // What JavaScript would print of a plain object, a list or a function is of no use in a page.
  if (typeof value === 'function' || [{}.toString, [].toString].includes(value.toString)) throw mismatch(value, 'text')
  return String(value)
}

/** The pairs of a `Map` or of an object with keys. */
export const entriesIn = (value: unknown): [unknown, unknown][] =>
  value instanceof Map ? [...value] : Object.entries(value as object)

/** What `foreach` goes through. A character is wrapped, as it is no string. */
export function plainElements(value: unknown): unknown {
  if (typeof value === 'string') return value.split('').map(Object)
  if (!hasKeys(value) && !(value instanceof Map)) return value
  return entriesIn(value).map(([Key, Value]) => ({
    Key,
    Value,
    toString: () => `[${plainText(Key)}, ${plainText(Value)}]`,
  }))
}
