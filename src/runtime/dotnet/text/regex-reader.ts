import { notSupported } from '../core/errors.ts'
import { exception } from '../core/exception.ts'
import { propertyRanges, shorthandRanges, unitEscape } from './regex-sets.ts'

/** The values of `RegexOptions`. */
export const IGNORE_CASE = 1
export const MULTILINE = 2
export const EXPLICIT_CAPTURE = 4
export const SINGLELINE = 16
export const IGNORE_WHITESPACE = 32
export const RIGHT_TO_LEFT = 64
export const ECMA_SCRIPT = 256

/** A place in a .NET pattern, and the options that hold there. */
export interface Reader {
  pattern: string
  at: number
  options: number
}

export function invalid({ pattern, at }: Reader, reason: string): never {
  const names = ['System.Text.RegularExpressions.RegexParseException', 'ArgumentException']
  throw exception(names, `Invalid pattern '${pattern}' at offset ${at}. ${reason}`)
}

export function refuse({ pattern }: Reader, what: string): never {
  throw notSupported(`The pattern '${pattern}' uses ${what}, which JavaScript cannot match. Write it another way.`)
}

/** Moves past what `sticky` matches here, if it does. */
export function eat(reader: Reader, sticky: RegExp): RegExpExecArray | null {
  sticky.lastIndex = reader.at
  const found = sticky.exec(reader.pattern)
  if (found) reader.at = sticky.lastIndex
  return found
}

const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }

/** After a backslash: the one unit that the escape stands for. */
export function escapedUnit(reader: Reader): number {
  const [text, hex, octal, control] =
    eat(reader, /(x[\da-fA-F]{2}|u[\da-fA-F]{4})|([0-7]{1,3})|c([@-_a-z])|[^]/y) ??
    invalid(reader, 'Illegal \\ at end of pattern.')
  if (hex) return parseInt(hex.slice(1), 16)
  if (octal) return parseInt(octal, 8) & 0xff
  if (control) return control.charCodeAt(0) & 31
  if (text in CONTROLS) return CONTROLS[text]
  return /[\p{L}\d_]/u.test(text) ? invalid(reader, `Unrecognized escape sequence \\${text}.`) : text.charCodeAt(0)
}

/** The ranges of an escape such as `\d` or `\p{L}`, if one is here. */
export function escapedSet(reader: Reader): string | undefined {
  const found = eat(reader, /\\(?:([dswDSW])|([pP])\{([^}]*)\})/y)
  if (!found) return undefined
  const [, shorthand, letter, name] = found
  if (shorthand) return shorthandRanges(shorthand, (reader.options & ECMA_SCRIPT) > 0)
  const ranges = propertyRanges(reader.options & IGNORE_CASE && /^L[ult]$/.test(name) ? 'LC' : name, letter === 'P')
  return (
    ranges ??
    (name.startsWith('Is') ? refuse(reader, `the block ${name}`) : invalid(reader, `Unknown property '${name}'.`))
  )
}

function classUnit(reader: Reader): number {
  if (eat(reader, /\\/y)) return escapedUnit(reader)
  return reader.at < reader.pattern.length
    ? reader.pattern.charCodeAt(reader.at++)
    : invalid(reader, 'Unterminated [] set.')
}

function classRange(reader: Reader): string {
  const first = classUnit(reader)
  if (!eat(reader, /-(?=[^[\]])/y)) return unitEscape(first)
  const last = classUnit(reader)
  return first <= last ? `${unitEscape(first)}-${unitEscape(last)}` : invalid(reader, '[x-y] range in reverse order.')
}

/** After `[`: a pattern for one unit of the class. */
export function characterClass(reader: Reader): string {
  let set = eat(reader, /\^/y) ? '^' : ''
  for (;;) {
    set += escapedSet(reader) ?? classRange(reader)
    if (eat(reader, /\]/y)) return `[${set}]`
    if (!eat(reader, /-\[/y)) continue
    const excluded = characterClass(reader)
    if (!eat(reader, /\]/y)) invalid(reader, 'A subtraction must be the last element in a character class.')
    return `(?:(?!${excluded})[${set}])`
  }
}

export const unescape = (text: string): string => {
  const reader: Reader = { pattern: text, at: 0, options: 0 }
  let plain = ''
  while (reader.at < text.length) plain += String.fromCharCode(classUnit(reader))
  return plain
}

export const escape = (text: string): string =>
  text.replace(/[\t\n\f\r #$()*+.?[\\^{|]/g, (unit) => '\\' + ('tnvfr'[unit.charCodeAt(0) - 9] ?? unit))
