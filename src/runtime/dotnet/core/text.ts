import { numberText } from '../numbers/number-text.ts'
import { invalidOperation } from './exception.ts'
import { typeOf } from './type.ts'

export const boolText = (value: boolean): string => (value ? 'True' : 'False')

/** `ToString()` of any value; null gives nothing. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value
  if (value == null) return ''
  if (typeof value === 'number' || typeof value === 'bigint') return numberText(value)
  if (typeof value === 'boolean') return boolText(value)
  const type = typeOf(value)
  return type ? (type.text?.(value) ?? type.name) : foreignText(value)
}

function foreignText(value: object): string {
  const { toString } = value
  const isPlain = typeof toString !== 'function' || toString === {}.toString || Array.isArray(value)
  if (isPlain || typeof value === 'function')
    throw invalidOperation('An object or a list has no text. Write one of its members.')
  return value instanceof Date ? dateText(value) : String(value)
}

function dateText(date: Date): string {
  return date
    .toLocaleString('en-US')
    .replace(',', '')
    .replace(/ (?=.M)/, '\u202f')
}
