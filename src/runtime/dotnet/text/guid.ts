import { badArgument, badData, badFormat, required } from '../core/errors.ts'
import { TYPE, type Ref, type RuntimeType } from '../core/type.ts'
import { fromHex, toHex } from './bytes.ts'

export class Guid {
  readonly [TYPE] = guidType
  /** In lower case, with hyphens. */
  readonly text: string

  constructor(digits: string) {
    this.text = digits.toLowerCase().replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
  }
}

const digitsOf = ({ text }: Guid): string => text.replaceAll('-', '')

export const emptyGuid = (): Guid => new Guid('0'.repeat(32))

export function formatGuid(guid: Guid, format?: string | null): string {
  const letter = format?.toUpperCase() || 'D'
  if (letter === 'D') return guid.text
  if (letter === 'N') return digitsOf(guid)
  if (letter === 'B') return `{${guid.text}}`
  if (letter === 'P') return `(${guid.text})`
  if (letter !== 'X') throw badFormat('Format string can be only "D", "d", "N", "n", "P", "p", "B", "b", "X" or "x".')
  const bytes = digitsOf(guid).slice(16).match(/../g)!
  return `{0x${guid.text.split('-', 3).join(',0x')},{0x${bytes.join(',0x')}}}`
}

/** The text is one of `formats` if its digits, written in that format, give it back. */
function scan(text: string, formats: string): Guid | undefined {
  const given = text.trim().toLowerCase()
  const digits = given.replace(/0x|[^\da-f]/g, '')
  const guid = new Guid(digits)
  return digits.length === 32 && [...formats].some((format) => formatGuid(guid, format) === given) ? guid : undefined
}

const ANY_FORMAT = 'DNBPX'

export function parseGuid(text: string, formats = ANY_FORMAT): Guid {
  const guid = scan(required(text, 'input'), formats)
  if (!guid) throw badFormat('Unrecognized Guid format.')
  return guid
}

export function tryParseGuid(text: string | null, result: Ref<Guid>, formats = ANY_FORMAT): boolean {
  const guid = scan(text ?? '', formats)
  result.value = guid ?? emptyGuid()
  return !!guid
}

export function newGuid(): Guid {
  const bytes = crypto.getRandomValues(new Uint8Array(16))
  bytes[6] = (bytes[6] & 0x0f) | 0x40
  bytes[8] = (bytes[8] & 0x3f) | 0x80
  return new Guid(toHex(bytes))
}

/** As bytes, the first three groups are little-endian. */
const swapGroups = (bytes: number[]): number[] => bytes.map((byte, i) => bytes[[3, 2, 1, 0, 5, 4, 7, 6][i]] ?? byte)

export const guidBytes = (guid: Guid): number[] => swapGroups(fromHex(digitsOf(guid)))

export function guidFromBytes(bytes: number[]): Guid {
  if (bytes.length !== 16) throw badArgument('Byte array for Guid must be exactly 16 bytes long.', 'b')
  return new Guid(toHex(swapGroups(bytes)))
}

const compareGuids = (a: Guid, b: Guid): number => Number(a.text > b.text) - Number(a.text < b.text)

export const guidType: RuntimeType<Guid> = {
  name: 'System.Guid',
  bases: ['System.IFormattable'],
  zero: emptyGuid,
  read(data) {
    const guid = typeof data === 'string' ? scan(data, ANY_FORMAT) : data
    if (guid instanceof Guid) return guid
    throw badData(data, 'Guid')
  },
  text: formatGuid,
  equals: (a, b) => b instanceof Guid && a.text === b.text,
  key: ({ text }) => text,
  compare: compareGuids,
  toJs: ({ text }) => text,
}
