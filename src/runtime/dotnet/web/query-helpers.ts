import type { KeyValuePair } from '../collections/key-value-pair.ts'
import { required } from '../core/errors.ts'
import { urlEncode } from './text-encoders.ts'

export const addParameter = (uri: string, name: string, value: string): string =>
  required(uri, 'uri').replace(
    /^[^#]*/,
    (start) =>
      `${start}${start.includes('?') ? '&' : '?'}${urlEncode(required(name, 'name'))}=${urlEncode(required(value, 'value'))}`,
  )

export function addParameters(uri: string, parameters: Iterable<KeyValuePair<string, string | null>>): string {
  for (const { Key, Value } of required(parameters, 'queryString'))
    if (Value != null) uri = addParameter(uri, Key, Value)
  return uri
}
