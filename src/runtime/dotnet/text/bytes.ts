import { badFormat, required } from '../core/errors.ts'

export const hexOf = (value: number, digits = 2): string => value.toString(16).padStart(digits, '0')

export const toHex = (bytes: Iterable<number>, separator = ''): string =>
  Array.from(required(bytes, 'inArray'), (byte) => hexOf(byte)).join(separator)

export function fromHex(text: string): number[] {
  if (!/^([\da-f]{2})*$/i.test(required(text, 's'))) throw badFormat('The input is not a valid hex string.')
  return (text.match(/../g) ?? []).map((pair) => parseInt(pair, 16))
}

export const fromUnits = (units: number[]): string => units.map((unit) => String.fromCharCode(unit)).join('')

export const unitsOf = (text: string): number[] => text.split('').map((unit) => unit.charCodeAt(0))

export function toBase64(bytes: number[], breaksLines = false): string {
  const text = btoa(fromUnits(required(bytes, 'inArray')))
  return breaksLines ? text.replace(/.{76}(?=.)/g, '$&\r\n') : text
}

export function fromBase64(text: string): number[] {
  const compact = required(text, 's').replace(/[ \t\r\n]/g, '')
  if (compact.length % 4 || !/^[A-Za-z\d+/]*={0,2}$/.test(compact))
    throw badFormat(
      'The input is not a valid Base-64 string as it contains a non-base 64 character, more than two padding characters, or an illegal character among the padding characters.',
    )
  return unitsOf(atob(compact))
}
