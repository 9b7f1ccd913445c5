import { TYPE } from '../core/type.ts'
import { datesFromIntl } from './intl-dates.ts'
import { memoize } from './memoize.ts'
import { formatOf, localeOf, type Settings } from './provider.ts'

/** `DateTimeFormatInfo`. Lists of months end with an empty thirteenth. */
export interface DateFormat extends Settings {
  /** Intl's name for it, unless it is the Gregorian one. */
  calendar?: string
  era: string
  AMDesignator: string
  PMDesignator: string
  DateSeparator: string
  TimeSeparator: string
  ShortDatePattern: string
  LongDatePattern: string
  ShortTimePattern: string
  LongTimePattern: string
  FullDateTimePattern?: string
  MonthDayPattern: string
  YearMonthPattern: string
  DayNames: string[]
  AbbreviatedDayNames: string[]
  MonthNames: string[]
  AbbreviatedMonthNames: string[]
  /** Absent when they are the same as the plain names. */
  MonthGenitiveNames?: string[]
  AbbreviatedMonthGenitiveNames?: string[]
  /** Its culture, and what was set of the values that are otherwise looked up by that. */
  culture: string
  firstDay?: number
  weekRule?: number
  ShortestDayNames?: string[]
}

function american(culture: string): DateFormat {
  const days = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')
  const months = 'January February March April May June July August September October November December '.split(' ')
  return {
    [TYPE]: { name: 'System.Globalization.DateTimeFormatInfo' },
    IsReadOnly: true,
    culture,
    era: 'AD',
    AMDesignator: 'AM',
    PMDesignator: 'PM',
    DateSeparator: '/',
    TimeSeparator: ':',
    ShortDatePattern: 'M/d/yyyy',
    LongDatePattern: 'dddd, MMMM d, yyyy',
    ShortTimePattern: 'h:mm\u202ftt',
    LongTimePattern: 'h:mm:ss\u202ftt',
    MonthDayPattern: 'MMMM d',
    YearMonthPattern: 'MMMM yyyy',
    DayNames: days,
    AbbreviatedDayNames: days.map((name) => name.slice(0, 3)),
    MonthNames: months,
    AbbreviatedMonthNames: months.map((name) => name.slice(0, 3)),
  }
}

const INVARIANT: Partial<DateFormat> = {
  era: 'A.D.',
  ShortDatePattern: 'MM/dd/yyyy',
  LongDatePattern: 'dddd, dd MMMM yyyy',
  ShortTimePattern: 'HH:mm',
  LongTimePattern: 'HH:mm:ss',
  MonthDayPattern: 'MMMM dd',
  YearMonthPattern: 'yyyy MMMM',
}

export const dateFormatNamed = /* @__PURE__ */ memoize((culture): DateFormat => ({
  ...american(culture),
  ...(culture === '' ? INVARIANT : culture !== 'en-US' && datesFromIntl(localeOf(culture))),
}))

export const dateFormatOf = (provider?: unknown): DateFormat =>
  (provider as DateFormat | null)?.DayNames ? (provider as DateFormat) : formatOf(provider, 'dates', dateFormatNamed)

export const fullPattern = (info: DateFormat): string =>
  info.FullDateTimePattern ?? `${info.LongDatePattern} ${info.LongTimePattern}`
