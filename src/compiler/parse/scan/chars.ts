export const Char = {
  tab: 9,
  lineFeed: 10,
  carriageReturn: 13,
  space: 32,
  quote: 34,
  hash: 35,
  dollar: 36,
  apostrophe: 39,
  openParen: 40,
  closeParen: 41,
  star: 42,
  comma: 44,
  dot: 46,
  slash: 47,
  colon: 58,
  semicolon: 59,
  at: 64,
  openBracket: 91,
  backslash: 92,
  closeBracket: 93,
  underscore: 95,
  openBrace: 123,
  closeBrace: 125,
} as const

const FIRST_NON_ASCII = 128
const OTHER_SPACE = /[\p{Zs}\ufeff]/u
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u
const IDENTIFIER_START = /[\p{L}\p{Nl}]/u
const IDENTIFIER_PART = /[\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}\p{Cf}]/u

const matches = (pattern: RegExp, code: number): boolean =>
  code >= FIRST_NON_ASCII && pattern.test(String.fromCharCode(code))
const isAsciiLetter = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 65 && code <= 90)

export const isDigit = (code: number): boolean => code >= 48 && code <= 57

export const isLetterOrDigit = (code: number): boolean =>
  isAsciiLetter(code) || isDigit(code) || matches(LETTER_OR_DIGIT, code)

export const isIdentifierStart = (code: number): boolean =>
  isAsciiLetter(code) || code === Char.underscore || matches(IDENTIFIER_START, code)

export const isIdentifierPart = (code: number): boolean =>
  isAsciiLetter(code) || code === Char.underscore || isDigit(code) || matches(IDENTIFIER_PART, code)

/** White space within a line. Razor uses C#'s definition in markup too. */
export const isSpace = (code: number): boolean =>
  code === Char.space || code === Char.tab || code === 11 || code === 12 || code === 26 || matches(OTHER_SPACE, code)

export const isNewline = (code: number): boolean =>
  code === Char.lineFeed || code === Char.carriageReturn || code === 0x85 || code === 0x2028 || code === 0x2029

export const isWhitespace = (code: number): boolean => isSpace(code) || isNewline(code)

export function skipSpaces(text: string, pos: number): number {
  while (pos < text.length && isSpace(text.charCodeAt(pos))) pos++
  return pos
}

export function skipWhitespace(text: string, pos: number): number {
  while (pos < text.length && isWhitespace(text.charCodeAt(pos))) pos++
  return pos
}

/** Past one line break, if there is one. */
export function skipNewline(text: string, pos: number): number {
  if (!isNewline(text.charCodeAt(pos))) return pos
  return text.startsWith('\r\n', pos) ? pos + 2 : pos + 1
}

/** Past the line break if only spaces come before it, and otherwise nowhere. */
export function skipBlankRest(text: string, pos: number): number {
  const end = skipSpaces(text, pos)
  return isNewline(text.charCodeAt(end)) ? skipNewline(text, end) : pos
}

export function lineEnd(text: string, pos: number): number {
  while (pos < text.length && !isNewline(text.charCodeAt(pos))) pos++
  return pos
}

export function identifierEnd(text: string, pos: number): number {
  while (pos < text.length && isIdentifierPart(text.charCodeAt(pos))) pos++
  return pos
}

/** Where the spaces that end at `pos` begin, no earlier than `floor`. */
export function spacesStart(text: string, pos: number, floor: number = 0): number {
  while (pos > floor && isSpace(text.charCodeAt(pos - 1))) pos--
  return pos
}

export function isFirstOnLine(text: string, pos: number): boolean {
  const start = spacesStart(text, pos)
  return start === 0 || isNewline(text.charCodeAt(start - 1))
}

export function runLength(text: string, pos: number, code: number): number {
  let end = pos
  while (text.charCodeAt(end) === code) end++
  return end - pos
}

/** For a pattern with the `y` flag, the match at `pos`; with `g`, the next one. */
export function matchAt(pattern: RegExp, text: string, pos: number): RegExpExecArray | null {
  pattern.lastIndex = pos
  return pattern.exec(text)
}
