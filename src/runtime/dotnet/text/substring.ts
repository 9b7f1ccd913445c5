import { char, type Char } from '../core/char.ts'
import { argumentOutOfRange, indexOutOfRange, required } from '../core/errors.ts'

function checkPart(text: string, start: number, length: number, lengthName: string): void {
  if (start >>> 0 > text.length)
    throw argumentOutOfRange('startIndex', 'startIndex cannot be larger than length of string.')
  if (length >>> 0 > text.length - start)
    throw argumentOutOfRange(lengthName, `Index and ${lengthName} must refer to a location within the string.`)
}

export function substring(text: string, start: number, length = text.length - start): string {
  checkPart(text, start, length, 'length')
  return text.slice(start, start + length)
}

export function remove(text: string, start: number, count = text.length - start): string {
  checkPart(text, start, count, 'count')
  return text.slice(0, start) + text.slice(start + count)
}

export function insert(text: string, start: number, value: string): string {
  const rest = substring(text, start)
  return text.slice(0, start) + required(value, 'value') + rest
}

export function charAt(text: string, index: number): Char {
  if (index >>> 0 >= text.length) throw indexOutOfRange()
  return char(text.charCodeAt(index))
}

export const fromChars = (chars: Char[] | null | undefined): string => chars?.map(({ text }) => text).join('') ?? ''

function width(value: number, parameter: string): number {
  if (value < 0) throw argumentOutOfRange(parameter, `${parameter} ('${value}') must be a non-negative value.`)
  return value
}

export const repeat = (text: string, count: number): string => text.repeat(width(count, 'count'))

export const padLeft = (text: string, total: number, padding?: Char): string =>
  text.padStart(width(total, 'totalWidth'), padding?.text)

export const padRight = (text: string, total: number, padding?: Char): string =>
  text.padEnd(width(total, 'totalWidth'), padding?.text)
