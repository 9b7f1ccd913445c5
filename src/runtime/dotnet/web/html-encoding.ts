import { toText } from '../core/text.ts'
import { entityCode } from './html-entities.ts'

type Text = string | null | undefined

const NAMED: Record<string, string> = { '"': '&quot;', '&': '&amp;', '<': '&lt;', '>': '&gt;' }

const entity = (character: string): string => NAMED[character] ?? `&#${character.codePointAt(0)};`

/** `WebUtility.HtmlEncode`, which leaves more alone than a view does. */
export const htmlEncode = (text: Text): Text =>
  text?.replace(/["&'<>\xa0-\xff\u{10000}-\u{10ffff}]/gu, entity).replace(/\p{Cs}/gu, '\ufffd')

export const htmlEncodeValue = (value: unknown): Text => (value == null ? null : htmlEncode(toText(value)))

export const attributeEncode = (text: Text): Text => text?.replace(/["&'<]/g, entity)

export const htmlDecode = (text: Text): Text =>
  text?.replace(/&(?:#\s*\+?(\d+)\s*|#x([\da-f]+)|(\w+));/gi, (whole, decimal, hex, name) => {
    const code = name ? entityCode(name) : decimal ? Number(decimal) : parseInt(hex, 16)
    return code === undefined || code > 0x10ffff || code >> 11 === 27 ? whole : String.fromCodePoint(code)
  })
