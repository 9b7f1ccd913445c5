import { TYPE } from '../core/type.ts'
import { correctionsFor, NUMBER_CORRECTIONS } from './corrections.ts'
import { currencyOf } from './currencies.ts'
import { memoize } from './memoize.ts'
import { CURRENCY_NEGATIVE, CURRENCY_POSITIVE, PERCENT_NEGATIVE, PERCENT_POSITIVE } from './number-patterns.ts'
import { formatOf, localeOf, type Settings } from './provider.ts'

/** `NumberFormatInfo`. */
export interface NumberFormat extends Settings, Record<TextSetting, string>, Record<NumberSetting, number> {
  NumberGroupSizes: number[]
  CurrencyGroupSizes: number[]
  PercentGroupSizes: number[]
}

type Style = 'Number' | 'Currency' | 'Percent'

type TextSetting =
  | `${'Negative' | 'Positive'}${'Sign' | 'InfinitySymbol'}`
  | `${'NaN' | 'PerMille' | 'Currency' | 'Percent'}Symbol`
  | `${Style}${'Decimal' | 'Group'}Separator`

type NumberSetting = `${Style}${'DecimalDigits' | 'NegativePattern'}` | `${'Currency' | 'Percent'}PositivePattern`

const american = (): NumberFormat => ({
  [TYPE]: { name: 'System.Globalization.NumberFormatInfo' },
  IsReadOnly: true,
  NegativeSign: '-',
  PositiveSign: '+',
  NaNSymbol: 'NaN',
  PositiveInfinitySymbol: '∞',
  NegativeInfinitySymbol: '-∞',
  PerMilleSymbol: '‰',
  NumberDecimalDigits: 3,
  NumberDecimalSeparator: '.',
  NumberGroupSeparator: ',',
  NumberGroupSizes: [3],
  NumberNegativePattern: 1,
  CurrencySymbol: '$',
  CurrencyDecimalDigits: 2,
  CurrencyDecimalSeparator: '.',
  CurrencyGroupSeparator: ',',
  CurrencyGroupSizes: [3],
  CurrencyPositivePattern: 0,
  CurrencyNegativePattern: 1,
  PercentSymbol: '%',
  PercentDecimalDigits: 3,
  PercentDecimalSeparator: '.',
  PercentGroupSeparator: ',',
  PercentGroupSizes: [3],
  PercentPositivePattern: 1,
  PercentNegativePattern: 1,
})

const INVARIANT: Partial<NumberFormat> = {
  PositiveInfinitySymbol: 'Infinity',
  NegativeInfinitySymbol: '-Infinity',
  NumberDecimalDigits: 2,
  CurrencySymbol: '¤',
  CurrencyNegativePattern: 0,
  PercentDecimalDigits: 2,
  PercentPositivePattern: 0,
  PercentNegativePattern: 0,
}

type Parts = Intl.NumberFormatPart[]

const SAMPLE = 1234567890.5
const MARKS: Record<string, string> = { integer: 'n', minusSign: '-', currency: '$', percentSign: '$' }

const partOf = (parts: Parts, type: string): string | undefined => parts.find((part) => part.type === type)?.value

/** Which of .NET's layouts Intl's parts follow. */
function patternOf(parts: Parts, patterns: string[]): number {
  const marks = parts.map(({ type, value }) => MARKS[type] ?? (type === 'literal' && /\s/.test(value) ? ' ' : ''))
  return Math.max(patterns.indexOf(marks.join('').replace(/n+/, 'n')), 0)
}

function symbolsOf(locale: string): Partial<NumberFormat> {
  const format = new Intl.NumberFormat(locale, { signDisplay: 'always' })
  const parts = format.formatToParts(SAMPLE)
  const [last, previous] = parts.flatMap(({ type, value }) => (type === 'integer' ? [[...value].length] : [])).reverse()
  const sizes = last === previous ? [last] : [last, previous]
  const [point, group] = [partOf(parts, 'decimal'), partOf(parts, 'group')]
  const [minus, plus] = [-1, 1].map((unit) => format.format(unit).replace(/\p{N}.*/u, ''))
  return {
    NegativeSign: minus,
    PositiveSign: plus,
    NaNSymbol: partOf(format.formatToParts(NaN), 'nan'),
    NegativeInfinitySymbol: `${minus}∞`,
    NumberDecimalSeparator: point,
    NumberGroupSeparator: group,
    NumberGroupSizes: sizes,
    PercentDecimalSeparator: point,
    PercentGroupSeparator: group,
    PercentGroupSizes: sizes,
    CurrencyGroupSizes: sizes,
  }
}

function percentOf(locale: string): Partial<NumberFormat> {
  const format = new Intl.NumberFormat(locale, { style: 'percent' })
  return {
    PercentSymbol: /\u061c?[%٪]\u061c?/.exec(format.format(1))![0],
    PercentPositivePattern: patternOf(format.formatToParts(1), PERCENT_POSITIVE),
    PercentNegativePattern: patternOf(format.formatToParts(-1), PERCENT_NEGATIVE),
  }
}

function moneyOf(locale: string): Partial<NumberFormat> {
  const { region } = new Intl.Locale(locale)
  const currency = region && currencyOf(region)
  const options = { style: 'currency', currency: currency ?? 'EUR' } as const
  const parts = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 }).formatToParts(SAMPLE)
  // Intl puts a space between letters and digits, which .NET does not.
  const layout = new Intl.NumberFormat(locale, { ...options, currencyDisplay: 'narrowSymbol', currency: 'USD' })
  return {
    CurrencySymbol: currency ? partOf(parts, 'currency') : '¤',
    CurrencyDecimalDigits: new Intl.NumberFormat(locale, options).resolvedOptions().maximumFractionDigits,
    CurrencyDecimalSeparator: partOf(parts, 'decimal'),
    CurrencyGroupSeparator: partOf(parts, 'group'),
    CurrencyPositivePattern: patternOf(layout.formatToParts(1), CURRENCY_POSITIVE),
    CurrencyNegativePattern: patternOf(layout.formatToParts(-1), CURRENCY_NEGATIVE),
  }
}

export const numberFormatNamed = /* @__PURE__ */ memoize((culture): NumberFormat => {
  if (culture === 'en-US') return american()
  if (culture === '') return { ...american(), ...INVARIANT }
  const locale = localeOf(culture)
  return {
    ...american(),
    ...symbolsOf(locale),
    ...percentOf(locale),
    ...moneyOf(locale),
    ...correctionsFor(locale, NUMBER_CORRECTIONS),
  }
})

export const numberFormatOf = (provider?: unknown): NumberFormat =>
  (provider as NumberFormat | null)?.NumberGroupSizes
    ? (provider as NumberFormat)
    : formatOf(provider, 'numbers', numberFormatNamed)
