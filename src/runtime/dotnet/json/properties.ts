import { unbox } from '../core/boxed.ts'
import { equals } from '../core/equality.ts'
import { notSupported } from '../core/errors.ts'
import { isAnonymous } from '../core/records.ts'
import { typeOf, type RuntimeMember } from '../core/type.ts'
import { isEnum } from './scalars.ts'

export interface Property {
  name: string
  form: RuntimeMember['form']
  attributes: NonNullable<RuntimeMember['attributes']>
  get(): unknown
}

const property = (name: string, value: unknown, form: Property['form'] = 'property'): Property => ({
  name,
  form,
  attributes: {},
  get: () => value,
})

export function propertiesOf(value: object): Property[] {
  const type = typeOf(value)
  if (type?.members)
    return [...type.members.values()].flatMap(({ name, form, attributes = {}, get }) =>
      get ? [{ name, form, attributes, get: () => get(value) }] : [],
    )
  if (type?.name === 'System.ValueTuple')
    return (value as { items: unknown[] }).items.map((item, i) => property(`Item${i + 1}`, item, 'field'))
  const entries = Object.entries(value).filter(([, item]) => typeof item !== 'function')
  const isPlain = !type || isAnonymous(value)
  const named = isPlain ? entries : entries.filter(([name]) => /^[A-Z]/.test(name))
  if (!isPlain && !named.length && type.name !== 'System.Object')
    throw notSupported(`'${type.name}' cannot be written as JSON. Pass the members that you need.`)
  return named.map(([name, item]) => property(name, item))
}

/** An argument of an attribute that is a number or an enum. */
export const numberIn = (argument: unknown): number | undefined =>
  (argument as { value?: number } | undefined)?.value ?? (argument as number | undefined)

export function isDefault(value: unknown): boolean {
  const zero = typeOf(value)?.zero
  return zero ? equals(unbox(value), zero()) : !value && value !== ''
}

/** A converter on an enum is taken to be the one that writes its name. */
export function isEnumConverter(name: string, value: unknown): boolean {
  if (value == null || isEnum(value)) return true
  throw notSupported(`The JSON converter of '${name}' cannot run here. Pass the converted value instead.`)
}
