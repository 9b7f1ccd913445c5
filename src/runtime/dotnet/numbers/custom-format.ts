import type { NumberFormat } from '../culture/number-format.ts'
import { isExponent, sectionsOf, type Section } from './custom-pattern.ts'
import { rounded, type Digits } from './digits.ts'
import { exponentText } from './scientific-formats.ts'

function roundedFor(number: Digits, { shift, isScientific, places, wholePlaces }: Section): Digits {
  if (!number.digits) return number
  const point = number.point + shift
  return rounded({ ...number, point }, isScientific ? places : point + places - wholePlaces)
}

export function customText(value: Digits, format: string, info: NumberFormat): string {
  const [positive, negative, zero] = sectionsOf(format)
  let section = !value.digits ? zero : value.isNegative ? negative : positive
  const number = roundedFor(value, section)
  if (!number.digits) section = zero
  const text = sectionText(number, section, info)
  return number.isNegative && section === positive && (text || number.point) ? info.NegativeSign + text : text
}

/** Whether a separator follows the digit that has `after` more behind it. */
function endsGroup(after: number, sizes: readonly number[]): boolean {
  let total = 0
  for (let i = 0; total < after && sizes[i] > 0; i = Math.min(i + 1, sizes.length - 1)) total += sizes[i]
  return after > 0 && total === after
}

function literalText(token: string, info: NumberFormat): string {
  if (token === '%') return info.PercentSymbol
  if (token === '‰') return info.PerMilleSymbol
  if (token[0] === '\\') return token.slice(1)
  if (token[0] === "'" || token[0] === '"')
    return token.slice(1, token.length > 1 && token.endsWith(token[0]) ? -1 : undefined)
  return token === ',' ? '' : token
}

function sectionText({ digits, point }: Digits, section: Section, info: NumberFormat): string {
  const { wholePlaces, isScientific } = section
  const split = isScientific ? wholePlaces : point
  const whole = (digits && split > 0 ? digits.slice(0, split).padEnd(split, '0') : '').padStart(
    isScientific ? wholePlaces : section.minWhole,
    '0',
  )
  const fraction = ('0'.repeat(Math.max(-split, 0)) + digits.slice(Math.max(split, 0))).padEnd(section.minDecimals, '0')
  let text = ''
  let written = 0
  let place = 0
  let needsPoint = fraction !== '' && section.places > wholePlaces
  let needsExponent = isScientific
  /** Writes the whole part, but for its last `left` digits. */
  const writeWhole = (left: number): void => {
    while (written < whole.length - left) {
      text += whole[written++]
      if (section.isGrouped && endsGroup(whole.length - written, info.NumberGroupSizes))
        text += info.NumberGroupSeparator
    }
  }
  for (const token of section.tokens) {
    if (token === '0' || token === '#') {
      if (place < wholePlaces) writeWhole(wholePlaces - place - 1)
      else text += fraction[place - wholePlaces] ?? ''
      place++
    } else if (token === '.') {
      writeWhole(0)
      if (needsPoint) text += info.NumberDecimalSeparator
      needsPoint = false
    } else if (needsExponent && isExponent(token)) {
      const width = Math.min(token.length - token.indexOf('0'), 10)
      text += token[0] + exponentText(digits ? point - wholePlaces : 0, width, token[1] === '+', info)
      needsExponent = false
    } else text += literalText(token, info)
  }
  return text
}
