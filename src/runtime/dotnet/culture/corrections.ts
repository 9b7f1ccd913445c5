import type { DateFormat } from './date-format.ts'
import type { NumberFormat } from './number-format.ts'

// Where .NET differs from what Intl shows: it reads other fields of the same data, or an older edition of it.

type Corrections<T> = Record<string, Partial<T> | undefined>

/** Those of the culture's language, and then its own. */
export const correctionsFor = <T>(locale: string, corrections: Corrections<T>): Partial<T> => ({
  ...corrections[locale.split('-')[0]],
  ...corrections[locale],
})

export const NUMBER_CORRECTIONS: Corrections<NumberFormat> = {
  ar: { PerMilleSymbol: '؉' },
  'de-CH': { NumberGroupSeparator: '’', CurrencyGroupSeparator: '’', PercentGroupSeparator: '’' },
  'es-AR': { PercentPositivePattern: 0, PercentNegativePattern: 0 },
  'es-CO': { PercentPositivePattern: 0, PercentNegativePattern: 0, CurrencyDecimalDigits: 2 },
  fa: { PerMilleSymbol: '؉' },
  hu: { CurrencyDecimalDigits: 2 },
  id: { CurrencyDecimalDigits: 2 },
  nb: { CurrencyPositivePattern: 2, CurrencyNegativePattern: 12 },
  no: { CurrencyPositivePattern: 2, CurrencyNegativePattern: 12 },
}

export const DATE_CORRECTIONS: Corrections<DateFormat> = {
  bg: {
    AMDesignator: 'пр.об.',
    PMDesignator: 'сл.об.',
    ShortTimePattern: "H:mm\u202f'ч'.",
    LongTimePattern: "H:mm:ss\u202f'ч'.",
  },
  'en-CA': { ShortDatePattern: 'M/d/yyyy', DateSeparator: '/' },
  'en-IE': { AMDesignator: 'a.m.', PMDesignator: 'p.m.' },
  'en-IN': { LongDatePattern: 'dddd, d MMMM, yyyy' },
  'en-NZ': { ShortDatePattern: 'd/MM/yyyy' },
  es: { AMDesignator: 'a.\xa0m.', PMDesignator: 'p.\xa0m.' },
  'es-AR': { ShortTimePattern: 'HH:mm', LongTimePattern: 'HH:mm:ss' },
  'es-MX': { ShortTimePattern: 'HH:mm', LongTimePattern: 'HH:mm:ss' },
  fa: { ShortDatePattern: 'yyyy/M/d', LongDatePattern: 'yyyy MMMM d, dddd', MonthDayPattern: 'd MMMM' },
  ko: { AMDesignator: '오전', PMDesignator: '오후', LongDatePattern: 'yyyy년 M월 d일 dddd' },
  'pt-PT': { AMDesignator: 'da manhã', PMDesignator: 'da tarde' },
  vi: { ShortDatePattern: 'dd/MM/yyyy' },
}
