import { required } from '../core/errors.ts'
import { toText } from '../core/text.ts'

export function join(separator: string | null, values: Iterable<unknown>): string {
  let text: string | undefined
  for (const value of required(values, 'values'))
    text = text === undefined ? toText(value) : text + (separator ?? '') + toText(value)
  return text ?? ''
}

export const concat = (values: Iterable<unknown>): string => join('', values)
