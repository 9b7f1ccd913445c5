import { typeOf } from './type.ts'

/** A plain object, which may stand for a class or a dictionary. */
export const isData = (value: unknown): boolean =>
  typeof value === 'object' && !typeOf(value) && !(Symbol.iterator in value!) && !(value instanceof Date)

/*
 * These two are in nearly every page, so they are JavaScript's own errors, which cost no code. `caught` gives them
 * their .NET types by their first words.
 */

export const badData = (data: unknown, expected: string): Error =>
  TypeError(
    `Expected ${expected}, not ${typeof data === 'object' ? (typeOf(data)?.name ?? 'this object') : `'${String(data)}'`}.`,
  )

export function noMember(name: string): never {
  throw TypeError(`This value has no member '${name}'.`)
}

/** A member that JavaScript's own lookup did not find. On data it is an absent key, and so null. */
export function lateMember(value: unknown, name: string): unknown {
  const type = typeOf(value)
  return type?.getMember ? type.getMember(value, name) : isData(value) || name in Object(value) ? null : noMember(name)
}
