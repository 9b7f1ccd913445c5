import { notSupported } from './errors.ts'
import type { EnumType } from './enum.ts'
import { simpleName, type TypeObject } from './reflection.ts'
import type { RuntimeType } from './type.ts'

/** A `FieldInfo`. Reflection reaches as far as the attributes on the members of an enum. */
export interface EnumMember {
  Name: string
  type: EnumType
}

export function getFields({ type }: TypeObject): EnumMember[] {
  if (!('entries' in type)) throw notSupported(`Reflection on '${type.name}' cannot run here: only enums have it.`)
  return (type as EnumType).entries.map(([Name]) => ({ Name, type: type as EnumType }))
}

export const getMembers = (type: TypeObject, name: string): EnumMember[] =>
  getFields(type).filter(({ Name }) => Name === name)

export function attributesOf({ Name, type }: EnumMember, wanted: RuntimeType): unknown[] {
  const name = simpleName({ type: wanted } as TypeObject).replace(/Attribute$/, '')
  return (type.attributes ?? []).flatMap(([member, attribute, make]) =>
    member === Name && attribute === name ? [make()] : [],
  )
}

export const withAttributes = (type: EnumType, attributes: EnumType['attributes']): EnumType =>
  Object.assign(type, { attributes })
