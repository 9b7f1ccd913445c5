// npx tsx test/compare/formats.ts [FIRST_SEED] [COUNT] [GENERATOR]   compares random formatting and parsing with ASP.NET
// npx tsx test/compare/formats.ts --record                           records the sample that the cases replay
import { NUMERIC, valueOf } from './arithmetic-values.ts'
import { main } from './expressions.ts'

/** Cultures whose data is the same in recent editions of ICU. */
const CULTURES =
  'en-US en-GB en-IN de-DE fr-FR fr-CA es-ES it-IT pt-BR nl-NL sv-SE da-DK pl-PL cs-CZ ru-RU tr-TR ja-JP ko-KR zh-CN'.split(
    ' ',
  )

const TYPES = [...NUMERIC.filter((type) => type !== 'char'), 'int', 'double', 'double', 'decimal', 'decimal']
const quote = JSON.stringify

const generator = (expression) => (dice, count) => {
  const culture = () => `new CultureInfo(${quote(dice.chance(0.5) ? dice.pick(['', 'en-US']) : dice.pick(CULTURES))})`
  const joined = (parts, most) => dice.times(1 + dice.below(most), () => dice.pick(parts)).join('')
  return { setup: [], expressions: dice.times(count, () => expression({ ...dice, culture, joined })) }
}

function formatted({ oneOf, culture }, value, format) {
  return oneOf(
    () => `${value}.ToString(${quote(format)})`,
    () => `${value}.ToString(${quote(format)}, ${culture()})`,
    () => `((IFormattable)${value}).ToString(${quote(format)}, ${culture()})`,
  )
}

const standardNumbers = generator((dice) => {
  const { pick, below } = dice
  return formatted(
    dice,
    valueOf(dice, pick(TYPES)),
    pick([...'CcDdEeFfGgNnPpRXxBCFNGZ']) + pick(['', below(4), below(4), below(32)]),
  )
})

const NUMBER_PARTS = [...'0000####..,,%‰; -', '#,##0', '0.00', 'E+0', 'e00', 'E-0', "'a;0'", '\\#', 'x', '$', ';']

const customNumbers = generator((dice) =>
  formatted(dice, valueOf(dice, dice.pick(TYPES)), dice.joined(NUMBER_PARTS, 7)),
)

const STYLES = 'None Integer Number Float Currency Any Any HexNumber AllowThousands AllowDecimalPoint'.split(' ')
const NUMBER_TEXT = [...'0112599..,,-+ ()$€eF', '000', '12', '1,234', 'e2', 'E-1', '2147483648', 'NaN', '∞']

const numberParsing = generator((dice) => {
  const { pick, oneOf, culture, joined } = dice
  const [type, provider] = [pick(TYPES), culture()]
  return oneOf(
    () => `${type}.Parse(${quote(joined(NUMBER_TEXT, 3))}, ${provider})`,
    () => `${type}.Parse(${quote(joined(NUMBER_TEXT, 4))}, NumberStyles.${pick(STYLES)}, ${provider})`,
    () =>
      `${type}.Parse(${valueOf(dice, pick(TYPES))}.ToString("${pick([...'CNEG'])}", ${provider}), NumberStyles.Any, ${provider})`,
  )
})

function dateTime({ pick, below, chance }) {
  const date = [chance(0.9) ? 1950 + below(100) : 2 + below(9990), 1 + below(12), 1 + below(28)]
  const time = [pick([0, 12, below(24)]), below(60), below(60), `DateTimeKind.${pick(['Utc', 'Local', 'Unspecified'])}`]
  return `new DateTime(${[...date, ...time].join(', ')}).AddTicks(${pick([0, below(1000) * 10_000, below(1e7)])})`
}

const timeSpan = ({ pick, digits, below }) =>
  `new TimeSpan(${pick(['', '-'])}${digits(1 + below(11))}${pick(['', '0000000'])}L)`

const TIMES = {
  DateTime: dateTime,
  DateTimeOffset: (dice) =>
    `new DateTimeOffset(${dateTime(dice)}.Ticks, TimeSpan.FromMinutes(${(dice.below(96) - 48) * 15}))`,
  DateOnly: (dice) => `DateOnly.FromDateTime(${dateTime(dice)})`,
  TimeOnly: (dice) => `TimeOnly.FromDateTime(${dateTime(dice)})`,
}
const TIME_TYPES = [...Object.keys(TIMES), 'DateTime', 'DateTime']

const DATE_PARTS = [
  ...'d dd ddd dddd M MM MMM MMMM y yy yyyy h hh H HH m mm s ss f fff FFF .FF t tt z zzz K g'.split(' '),
  ..."    /:-.,T%'",
  "'de'",
  '\\d',
]

const dates = generator((dice) => {
  const format = dice.chance(0.4) ? dice.pick([...'dDfFgGmMoOrRstTuUyYx', '']) : dice.joined(DATE_PARTS, 6)
  return formatted(dice, TIMES[dice.pick(TIME_TYPES)](dice), format)
})

const SPAN_PARTS = [...'d dd h hh m mm s ss f fff %h'.split(' '), '\\.FFFFFFF', '\\:', '\\:', '\\.', "' and '", ':']

const spans = generator((dice) => {
  const [value, provider] = [timeSpan(dice), dice.culture()]
  const format = dice.chance(0.4) ? dice.pick([...'cgGt']) : dice.joined(SPAN_PARTS, 5)
  return dice.oneOf(
    () => formatted(dice, value, format),
    () => `TimeSpan.ParseExact(${value}.ToString(${quote(format)}, ${provider}), ${quote(format)}, ${provider})`,
    () => `TimeSpan.Parse(${value}.ToString("${dice.pick([...'cgG'])}", ${provider}), ${provider})`,
  )
})

const DATE_PATTERNS = [
  'yyyy-MM-dd',
  'd/M/yyyy',
  'MM/dd/yy',
  'dd.MM.yyyy',
  'd MMM yyyy',
  'dddd, MMMM d, yyyy',
  'yyyyMMdd',
  'MMM yyyy',
]
const TIME_PATTERNS = ['', ' HH:mm', ' h:mm tt', ' HH:mm:ss.FFF', ' H:mm:ssK', ' HH:mm:ss zzz']
const DATE_STYLES = 'None None AllowWhiteSpaces AdjustToUniversal AssumeLocal AssumeUniversal RoundtripKind'.split(' ')

/** .NET's `Parse` misreads or refuses some of what these cultures print. */
const MISREAD = /ja-JP|ko-KR|zh-CN|fr-CA|da-DK/

const dateParsing = generator((dice) => {
  const { pick, chance } = dice
  const [type, provider] = [pick(['DateTime', 'DateTime', 'DateTimeOffset']), dice.culture()]
  const format = quote(chance(0.5) ? pick([...'dDfFgGorsuy']) : pick(DATE_PATTERNS) + pick(TIME_PATTERNS))
  const text = `${TIMES[type](dice)}.ToString(${format}, ${provider})`
  const call = chance(0.5) && !MISREAD.test(provider) ? `Parse(${text}` : `ParseExact(${text}, ${format}`
  return `${type}.${call}, ${provider}, DateTimeStyles.${pick(DATE_STYLES)}).ToString("o")`
})

const UNITS = ['Days', 'Hours', 'Minutes', 'Seconds', 'Milliseconds', 'Microseconds']
const ZONES = ['America/New_York', 'Europe/London', 'Asia/Kolkata', 'Australia/Sydney', 'Pacific Standard Time', 'UTC']

const dateArithmetic = generator((dice) => {
  const { pick, below, oneOf } = dice
  const [date, span] = [TIMES[pick(['DateTime', 'DateTimeOffset'])](dice), timeSpan(dice)]
  const amount = `${below(4000) - 2000}${pick(['', '.5', '.1', `.${dice.digits(7)}`])}`
  const recent = `DateTime.UnixEpoch.AddHours(${350_000 + below(130_000)})`
  return oneOf(
    () => `${date}.Add${pick(UNITS)}(${amount}).ToString("o")`,
    () => `${date}.Add${pick(['Months', 'Years'])}(${below(100) - 50}).ToString("o")`,
    () => `(${date} ${pick([...'+-'])} ${span}).ToString("o")`,
    () => `${date} ${pick(['-', '<', '=='])} ${dateTime(dice)}`,
    () =>
      `${date}.${pick(['DayOfWeek', 'DayOfYear', 'Ticks', 'TimeOfDay', 'Microsecond', 'Nanosecond', 'Date', 'ToUniversalTime()'])}`,
    () => `${span}.${pick(['', 'Total'])}${pick([...UNITS, 'Nanoseconds'])}`,
    () => `${span} ${pick([`* ${amount}`, `/ ${amount}`, `/ ${timeSpan(dice)}`, `- ${timeSpan(dice)}`])}`,
    () => `TimeSpan.From${pick(UNITS)}(${amount})`,
    () => `ISOWeek.${pick(['GetWeekOfYear', 'GetYear'])}(${dateTime(dice)})`,
    () =>
      `CultureInfo.InvariantCulture.Calendar.GetWeekOfYear(new DateTime(${2000 + below(30)}, 1, 1).AddDays(${below(20) - 8}), (CalendarWeekRule)${below(3)}, (DayOfWeek)${below(7)})`,
    () => `TimeZoneInfo.ConvertTimeBySystemTimeZoneId(${recent}, "${pick(ZONES)}").ToString("o")`,
  )
})

await main('dotnet/random-formats.txt', {
  standardNumbers,
  customNumbers,
  numberParsing,
  dates,
  spans,
  dateParsing,
  dateArithmetic,
})
