import { notNull, typeNameOf } from './casts.ts'
import { TYPE, typeOf, type RuntimeType } from './type.ts'

/** `System.Type`. */
export class TypeObject {
  readonly [TYPE] = typeType
  readonly type: RuntimeType

  constructor(type: RuntimeType) {
    this.type = type
  }
}

const fullText = ({ name, args }: RuntimeType): string =>
  args?.length && !name.endsWith(']') ? `${name}[${args.map(fullText).join()}]` : name

const typeType: RuntimeType<TypeObject> = {
  name: 'System.Type',
  text: ({ type }) => fullText(type),
  equals: (a, b) => b instanceof TypeObject && a.type.name === b.type.name,
  key: ({ type }) => type.name,
}

export const typeObject = (type: RuntimeType): TypeObject => new TypeObject(type)

export const getType = (value: unknown): TypeObject => typeObject(typeOf(value) ?? { name: typeNameOf(notNull(value)) })

export const simpleName = ({ type }: TypeObject): string => /[^.+]*$/.exec(type.name)![0]

export const isArray = ({ type }: TypeObject): boolean => type.name.endsWith(']')

export const isGeneric = (given: TypeObject): boolean => given.type.name.includes('`') && !isArray(given)

export const namespaceOf = ({ type }: TypeObject): string | null => /^(.*)\./.exec(type.name)?.[1] ?? null

export const isAssignableFrom = ({ type }: TypeObject, other: TypeObject | null): boolean =>
  other != null && ['System.Object', other.type.name, ...(other.type.bases ?? [])].includes(type.name)
