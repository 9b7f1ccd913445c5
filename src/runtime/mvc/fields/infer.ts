import { propertiesOf } from '../../dotnet/core/members.ts'
import { typeOf } from '../../dotnet/core/type.ts'
import { isCollection } from '../values.ts'
import { requiredMessage, type Metadata } from './metadata.ts'

const simpleName = (name: string): string => name.replace(/.*[.+]/, '')

/** What can be told of a value whose type the build did not know. */
export const inferMetadata = (value: unknown, PropertyName?: string): Metadata => ({
  typeNames: typeNamesOf(value),
  PropertyName,
})

export function typeNamesOf(value: unknown): string[] {
  if (value == null || typeof value === 'string') return ['String']
  if (typeof value === 'boolean') return ['Boolean', 'String']
  if (typeof value === 'bigint') return ['Int64', 'String']
  if (typeof value === 'number') return [Number.isInteger(value) ? 'Int32' : 'Double', 'String']
  if (value instanceof Date) return ['DateTime', 'String']
  const { name = '', bases = [] } = typeOf(value) ?? {}
  if (bases.includes('System.Enum')) return [simpleName(name), 'Enum', 'String']
  if (/^System\.\w+$/.test(name)) return [simpleName(name), 'String']
  const classes = [name, ...bases].map(simpleName).filter((each) => each && !/^(I[A-Z]|Object$)/.test(each))
  return [...classes, ...(isCollection(value) ? ['Collection'] : []), 'Object']
}

/** As for a value that is no property: a value type is required, under the name of the type. */
export function metadataOfValue(value: unknown): Metadata {
  const metadata = inferMetadata(value)
  const [name, ...others] = metadata.typeNames
  if (others.at(-1) !== 'String' || name === 'Uri') return metadata
  const isReal = /^(Single|Double|Decimal)$/.test(name)
  const number: Metadata['validation'] = isReal ? [['data-val-number', 'The field must be a number.']] : []
  const validation: Metadata['validation'] = [
    ['data-val', 'true'],
    ...number,
    ['data-val-required', requiredMessage(name)],
  ]
  return { ...metadata, IsRequired: true, validation }
}

/** The properties that the build found, or else those that the value has. */
export const propertiesFor = (metadata: Metadata, value: unknown): Metadata[] =>
  metadata.properties ??
  (typeof value === 'object' && value !== null && !isCollection(value)
    ? propertiesOf(value).map(([name, member]) => inferMetadata(member, name))
    : [])

/** The names of the properties of a model that has no known type. */
export function outlineOf(model: unknown): Metadata {
  const metadata = inferMetadata(model)
  return { ...metadata, properties: propertiesFor(metadata, model) }
}
