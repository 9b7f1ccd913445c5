import type { NumberFormat } from '../culture/number-format.ts'
import type { Digits } from './digits.ts'

// Both take digits that are already rounded.

export const exponentText = (exponent: number, width: number, showsPlus: boolean, info: NumberFormat): string =>
  (exponent < 0 ? info.NegativeSign : showsPlus ? info.PositiveSign : '') +
  String(Math.abs(exponent)).padStart(width, '0')

const signed = ({ isNegative }: Digits, whole: string, fraction: string, info: NumberFormat): string =>
  (isNegative ? info.NegativeSign : '') + whole + (fraction && info.NumberDecimalSeparator + fraction)

/** `E` */
export function scientificText(number: Digits, decimals: number, letter: string, info: NumberFormat): string {
  const digits = number.digits.padEnd(decimals + 1, '0')
  const exponent = number.digits ? number.point - 1 : 0
  return signed(number, digits[0], digits.slice(1), info) + letter + exponentText(exponent, 3, true, info)
}

/** `G` */
export function generalText(number: Digits, precision: number, letter: string, info: NumberFormat): string {
  const { digits, point } = number
  if (point > precision || point < -3)
    return signed(number, digits[0], digits.slice(1), info) + letter + exponentText(point - 1, 2, true, info)
  if (point <= 0) return signed(number, '0', '0'.repeat(-point) + digits, info)
  return signed(number, digits.slice(0, point).padEnd(point, '0'), digits.slice(point), info)
}
