import { isUtf8 } from 'node:buffer'

export type Decoded = { text: string } | { cause: string }

const UTF_8 = new TextDecoder()

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. */
export function decode(bytes: Uint8Array): Decoded {
  if (!bytes.includes(0) && isUtf8(bytes)) return { text: UTF_8.decode(bytes) }
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte)
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return { cause: 'it is in UTF-32' }
  if (startsWith(0xff, 0xfe)) return decodeAs('utf-16le', bytes)
  if (startsWith(0xfe, 0xff)) return decodeAs('utf-16be', bytes)
  if (startsWith(0xef, 0xbb, 0xbf)) return decodeAs('utf-8', bytes)
  const order = bytes.includes(0) ? unmarkedUtf16(bytes) : undefined
  if (order) return decodeAs(order, bytes)
  return isUtf8(bytes) ? decodeAs('utf-8', bytes) : (damagedUtf8(bytes) ?? decodeWindows1252(bytes))
}

/** A character of UTF-8, or else one stray byte, in bytes read as Latin-1. */
const BEYOND_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

/** Read as Windows-1252, UTF-8 with a few stray bytes would have all its other letters garbled. */
function damagedUtf8(bytes: Uint8Array): Decoded | undefined {
  const latin1 = Buffer.from(bytes).toString('latin1')
  const found = [...latin1.matchAll(BEYOND_ASCII)]
  const strays = found.filter(([text]) => text.length === 1)
  if (strays.length === 0 || strays.length * 2 > found.length) return undefined
  // Windows-1252 has `ß“` and the like, which pass for UTF-8, but hardly a `Ã` before a sign.
  if (found.length < 2 * strays.length + 4 && !/[\xc2\xc3\xe2][\x80-\xbf]/.test(latin1)) return undefined
  const line = latin1.slice(0, strays[0].index).split(/\r\n?|\n/).length
  return { cause: `it is UTF-8, but line ${line} has a byte from another encoding` }
}

function decodeAs(encoding: string, bytes: Uint8Array): Decoded {
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) }
  } catch {
    return { cause: `it starts as ${encoding.toUpperCase()}, but holds bytes that are not` }
  }
}

/** Source text is mostly ASCII, so UTF-16 shows as zeros in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0]
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0) zeros[at % 2]++
  const [even, odd] = zeros
  if (Math.max(even, odd) * 4 < bytes.length || Math.min(even, odd) * 8 > Math.max(even, odd)) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

// Bytes 0x80 to 0x9F, which some versions of Node decode as Latin-1. A space marks one that is unassigned.
const WINDOWS_1252 = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ'

function decodeWindows1252(bytes: Uint8Array): Decoded {
  const at = bytes.findIndex((byte) => byte === 0 || WINDOWS_1252[byte - 0x80] === ' ')
  if (at >= 0) {
    const hex = bytes[at].toString(16).toUpperCase().padStart(2, '0')
    return { cause: `it is not UTF-8 or UTF-16, and byte 0x${hex} at offset ${at} is not Windows-1252 text` }
  }
  const latin1 = Buffer.from(bytes).toString('latin1')
  return { text: latin1.replace(/[\x80-\x9f]/g, (unit) => WINDOWS_1252[unit.charCodeAt(0) - 0x80]) }
}
