const utf16 = (text) => Buffer.from(text, 'utf16le')

/** The ways to save a text, each with the name that an XML declaration would give it. */
export const ENCODINGS = [
  ['UTF-8', 'utf-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', 'utf-8', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', 'utf-16', (text) => utf16(`\ufeff${text}`)],
  ['UTF-16BE', 'utf-16', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE with no mark', 'utf-16', utf16],
  ['UTF-16BE with no mark', 'utf-16', (text) => utf16(text).swap16()],
  ['Windows-1252', 'windows-1252', (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1')],
]
