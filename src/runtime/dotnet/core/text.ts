import { numberText } from '../numbers/number-text.ts'
import { badData } from './data.ts'
import { typeOf } from './type.ts'

export const boolText = (value: boolean): string => (value ? 'True' : 'False')

/** `ToString()` of any value; null gives nothing. */
export function toText(value: unknown): string {
  if (value == null) return ''
  if (typeof value === 'number' || typeof value === 'bigint') return numberText(value)
  if (typeof value === 'boolean') return boolText(value)
  const type = typeOf(value)
  if (type) return type.text?.(value) ?? type.name
  if (value instanceof Date) return value.toLocaleString('en-US').replace(/,( .*) /, '$1\u202f')
  // What JavaScript would print of a plain object, a list or a function is of no use in a page.
  if (typeof value === 'function' || [{}.toString, [].toString].includes(value.toString)) throw badData(value, 'text')
  return String(value)
}
