import type { Expression } from '../bound.ts'
import { check, retype, runtimeType } from '../build.ts'
import { readData } from '../conversions/data.ts'
import { libraryTypesWhere } from '../declarations/library-types.ts'
import { lookUpMembers } from '../declarations/member-lookup.ts'
import type { NamedType, Type } from '../symbols.ts'
import { DYNAMIC, isValueType, named } from '../types/types.ts'

/** One of the types that a `dynamic` receiver may turn out to have. */
export interface Guess {
  test: Expression
  /** The receiver as that type. */
  typed: Expression
}

let dynamicTypes: NamedType[] | undefined

/** The library types that are found on untyped values and have an instance member of this name. */
export function libraryTypesWith(name: string): NamedType[] {
  dynamicTypes ??= libraryTypesWhere((type) => type.dynamic === true).map((symbol) =>
    named(
      symbol,
      symbol.typeParameters.map(() => DYNAMIC),
    ),
  )
  return dynamicTypes.filter(
    (type) => !type.symbol.modifiers.has('static') && lookUpMembers(type, name).some(({ member }) => !member.isStatic),
  )
}

export const guess = (receiver: Expression, type: Type): Guess => ({
  test: check('#dotnet/core/type:isInstance($0, $1)', receiver, runtimeType(type, receiver)),
  typed: isValueType(type) ? readData(receiver, type) : retype(receiver, type),
})
