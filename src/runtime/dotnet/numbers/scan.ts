import { badArgument } from '../core/errors.ts'
import type { NumberFormat } from '../culture/number-format.ts'

// The flags of `NumberStyles`.
const LEADING_WHITE = 1
const TRAILING_WHITE = 2
const LEADING_SIGN = 4
const TRAILING_SIGN = 8
const PARENTHESES = 16
const DECIMAL_POINT = 32
const THOUSANDS = 64
const EXPONENT = 128
const CURRENCY_SYMBOL = 256
export const HEX = 512
export const BINARY = 1024

const isWhite = (unit: string | undefined): boolean => unit === ' ' || (unit! >= '\t' && unit! <= '\r')

const isDigit = (unit: string | undefined): boolean => unit! >= '0' && unit! <= '9'

class NumberScanner {
  private at = 0
  private sign: '+' | '-' | undefined
  private isOpen = false
  private hasCurrency = false
  private readonly text: string
  private readonly styles: number
  private readonly info: NumberFormat

  constructor(text: string, styles: number, info: NumberFormat) {
    this.text = text
    this.styles = styles
    this.info = info
  }

  scan(): string | undefined {
    while (this.leading());
    const mantissa = this.mantissa()
    const exponent = this.exponent()
    while (this.trailing());
    const isComplete = /\d/.test(mantissa) && !this.isOpen && /^\0*$/.test(this.text.slice(this.at))
    return isComplete ? `${this.sign === '-' ? '-' : ''}${mantissa}e${exponent}` : undefined
  }

  /** People type a plain space where a culture has a no-break one. */
  private take(symbol: string, style = -1): boolean {
    const found = this.text.slice(this.at, this.at + symbol.length)
    if (!(this.styles & style || style < 0) || !symbol) return false
    if (found !== symbol && found !== symbol.replace(/[\xa0\u202f]/g, ' ')) return false
    this.at += symbol.length
    return true
  }

  private takeSign(style?: number): '+' | '-' | undefined {
    const { PositiveSign, NegativeSign } = this.info
    if (this.take(PositiveSign, style)) return '+'
    return this.take(NegativeSign, style) || (/^[‒⁻₋−➖﹣－]$/.test(NegativeSign) && this.take('-', style))
      ? '-'
      : undefined
  }

  private takeWhite(style: number): boolean {
    return isWhite(this.text[this.at]) && this.take(this.text[this.at], style)
  }

  private takeCurrency(): boolean {
    return !this.hasCurrency && (this.hasCurrency = this.take(this.info.CurrencySymbol, CURRENCY_SYMBOL))
  }

  /** With `AllowCurrencySymbol`, the separators for money apply, and those for numbers too until the symbol is seen. */
  private takeSeparator(forCurrency: string, forNumbers: string, style: number): boolean {
    if (this.styles & CURRENCY_SYMBOL && this.take(forCurrency, style)) return true
    return !this.hasCurrency && this.take(forNumbers, style)
  }

  private leading(): boolean {
    if ((!this.sign || this.hasCurrency || this.info.NumberNegativePattern === 2) && this.takeWhite(LEADING_WHITE))
      return true
    if (!this.sign && (this.sign = this.takeSign(LEADING_SIGN))) return true
    if (this.sign || !this.take('(', PARENTHESES)) return this.takeCurrency()
    this.sign = '-'
    return (this.isOpen = true)
  }

  private trailing(): boolean {
    if (this.takeWhite(TRAILING_WHITE) || (!this.sign && (this.sign = this.takeSign(TRAILING_SIGN)))) return true
    if (!this.isOpen || !this.take(')')) return this.takeCurrency()
    this.isOpen = false
    return true
  }

  private digits(): string {
    const start = this.at
    while (isDigit(this.text[this.at])) this.at++
    return this.text.slice(start, this.at)
  }

  private mantissa(): string {
    const { info } = this
    let whole = this.digits()
    while (!this.takeSeparator(info.CurrencyDecimalSeparator, info.NumberDecimalSeparator, DECIMAL_POINT)) {
      if (!whole || !this.takeSeparator(info.CurrencyGroupSeparator, info.NumberGroupSeparator, THOUSANDS)) return whole
      whole += this.digits()
    }
    return `${whole}.${this.digits()}`
  }

  private exponent(): string {
    const start = this.at
    const sign = (this.take('e', EXPONENT) || this.take('E', EXPONENT)) && (this.takeSign() ?? '+')
    const digits = sign && this.digits()
    if (digits) return sign + digits
    this.at = start
    return '0'
  }
}

/** The number in the text, written as `-12.5e0`, or `undefined` if the styles do not allow it. */
export const scanNumber = (text: string, styles: number, info: NumberFormat): string | undefined =>
  new NumberScanner(text, styles, info).scan()

/** The digits of a hexadecimal or binary number. */
export function scanBits(text: string, styles: number): bigint | undefined {
  if (styles & ~(LEADING_WHITE | TRAILING_WHITE | (styles & HEX ? HEX : BINARY)))
    throw badArgument(
      'With the AllowHexSpecifier or AllowBinarySpecifier bit set in the enum bit field, the only other valid bits that can be combined into the enum value must be AllowLeadingWhite and AllowTrailingWhite.',
      'style',
    )
  const [, before, digits, after] = /^([\t-\r ]*)([\da-f]+)([\t-\r ]*)\0*$/i.exec(text) ?? []
  if (!digits || (before && !(styles & LEADING_WHITE)) || (after && !(styles & TRAILING_WHITE))) return undefined
  return styles & HEX ? BigInt(`0x${digits}`) : /[^01]/.test(digits) ? undefined : BigInt(`0b${digits}`)
}
