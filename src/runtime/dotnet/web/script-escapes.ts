import { hexOf, unitsOf } from '../text/bytes.ts'

const SHORT: Record<string, string> = { '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r', '\\': '\\' }

/** Writes what `unsafe` matches as escapes of a JavaScript string. */
export function escapeScript(
  text: string,
  unsafe: RegExp,
  style: { upper?: boolean; hexQuote?: boolean } = {},
): string {
  const hex = (unit: number): string => `\\u${style.upper ? hexOf(unit, 4).toUpperCase() : hexOf(unit, 4)}`
  return text.replace(unsafe, (character) => {
    const short = character === '"' && !style.hexQuote ? '"' : SHORT[character]
    return short ? `\\${short}` : unitsOf(character).map(hex).join('')
  })
}

/** `HttpUtility.JavaScriptStringEncode`. */
export function javaScriptStringEncode(text: string | null, addsQuotes = false): string {
  const escaped = escapeScript(text ?? '', /[\0-\x1f"&'<>\\\x85\u2028\u2029]/g)
  return addsQuotes ? `"${escaped}"` : escaped
}
