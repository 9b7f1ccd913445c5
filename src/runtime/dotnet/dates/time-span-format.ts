import { badFormat } from '../core/errors.ts'
import { numberFormatOf } from '../culture/number-format.ts'
import { DAY, hourOf, minuteOf, secondOf } from './calendar.ts'
import { tokensOf, type Token } from './pattern.ts'
import { carried, fractionDigits, padded, type Ticks } from './ticks.ts'

export const negated = ({ ms, extra }: Ticks): Ticks => carried(0 - ms, 0 - extra)

export const sizeOf = (time: Ticks): Ticks => (time.ms < 0 ? negated(time) : time)

/** How often each letter may repeat. */
const WIDTHS: Record<string, number | undefined> = { '': 0, d: 8, h: 2, m: 2, s: 2, f: 7, F: 7 }

export const isSpanToken = ({ letter, count }: Token): boolean => count <= (WIDTHS[letter] ?? -1)

function tokenText(token: Token, size: Ticks): string {
  if (!isSpanToken(token)) throw badFormat()
  const { letter, count, text } = token
  if (letter === '') return text
  if (letter === 'f' || letter === 'F')
    return fractionDigits(size)
      .slice(0, count)
      .replace(letter === 'F' ? /0+$/ : '', '')
  return padded(
    letter === 'd' ? Math.floor(size.ms / DAY) : (letter === 'h' ? hourOf : letter === 'm' ? minuteOf : secondOf)(size),
    count,
  )
}

function standardText(size: Ticks, letter: string, provider: unknown): string {
  const days = Math.floor(size.ms / DAY)
  const clock = `${padded(hourOf(size), letter === 'g' ? 1 : 2)}:${padded(minuteOf(size), 2)}:${padded(secondOf(size), 2)}`
  const fraction = fractionDigits(size)
  if ('ctT'.includes(letter)) return (days ? `${days}.` : '') + clock + (Number(fraction) ? `.${fraction}` : '')
  const point = numberFormatOf(provider).NumberDecimalSeparator
  if (letter === 'G') return `${days}:${clock}${point}${fraction}`
  if (letter !== 'g') throw badFormat()
  return (days ? `${days}:` : '') + clock + (Number(fraction) ? point + fraction.replace(/0+$/, '') : '')
}

export function formatTimeSpan(time: Ticks, format?: string | null, provider?: unknown): string {
  const size = sizeOf(time)
  if (!format || format.length === 1) return (time.ms < 0 ? '-' : '') + standardText(size, format || 'c', provider)
  return tokensOf(format)
    .map((token) => tokenText(token, size))
    .join('')
}
