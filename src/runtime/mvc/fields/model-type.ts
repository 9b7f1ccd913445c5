import { typeObject, type TypeObject } from '../../dotnet/core/reflection.ts'
import type { Metadata } from './metadata.ts'

export const underlyingType = ({ typeName, typeNames }: Metadata): TypeObject =>
  typeObject({ name: typeName ?? `System.${typeNames[0]}` })

export const modelType = (metadata: Metadata): TypeObject =>
  metadata.IsNullableValueType
    ? typeObject({ name: 'System.Nullable`1', args: [underlyingType(metadata).type] })
    : underlyingType(metadata)
