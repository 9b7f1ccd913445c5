import { thread } from '../../dotnet/core/ambient.ts'
import { toText } from '../../dotnet/core/text.ts'
import { typeOf } from '../../dotnet/core/type.ts'
import { numberText } from '../../dotnet/numbers/number-text.ts'

const UNSAFE = /[^ !#-%(-*,-;=?-~]/
const NAMED: Record<number, string> = { 34: '&quot;', 38: '&amp;', 60: '&lt;', 62: '&gt;' }
/** One bit for each of `"&'+<>`, counted from the space. */
const MARKUP = 0x500008c4
const LITERAL = /[^\p{C}\p{Z}\0-~]/u

/** ASP.NET's HTML encoder. */
export const encode = (text: string | null | undefined): string =>
  text == null ? '' : UNSAFE.test(text) ? escape(text) : text

function escape(text: string): string {
  let html = ''
  let from = 0
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i)
    if (unit > 62 ? unit < 127 : unit > 31 && !((MARKUP >> unit) & 1)) continue
    const point = text.codePointAt(i)!
    if (thread.ambient.unicode && LITERAL.test(text[i])) continue
    html +=
      text.slice(from, i) + (NAMED[unit] ?? `&#x${(point >> 11 === 27 ? 0xfffd : point).toString(16).toUpperCase()};`)
    if (point > 0xffff) i++
    from = i + 1
  }
  return html + text.slice(from)
}

/** What `@value` writes. */
export const toHtml = (value: unknown): string =>
  typeof value === 'string'
    ? encode(value)
    : typeof value === 'number' && value > 0 && (value | 0) === value
      ? '' + value
      : (typeOf(value)?.html?.(value) ?? encode(toText(value)))

/** A whole number, whose minus sign depends on the culture. */
export const wholeToHtml = (value: number | bigint): string => (value < 0 ? encode(numberText(value)) : '' + value)
