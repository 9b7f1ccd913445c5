import { overflow } from '../core/errors.ts'

export type WholeName = 'SByte' | 'Byte' | 'Int16' | 'UInt16' | 'Int32' | 'UInt32' | 'Int64' | 'UInt64'

export const bitsOf = (name: WholeName): number => Number(name.slice(-2)) || 8

/** The value with these low bits. */
export const wrapped = (value: bigint, name: WholeName): bigint =>
  /^[SI]/.test(name) ? BigInt.asIntN(bitsOf(name), value) : BigInt.asUintN(bitsOf(name), value)

/** As variables of the type hold it. */
export const held = (value: bigint, name: WholeName): number | bigint => (bitsOf(name) === 64 ? value : Number(value))

export function outOfRange(name: WholeName): never {
  const described = { SByte: 'a signed byte', Byte: 'an unsigned byte' }[name as string]
  throw overflow(
    `Value was either too large or too small for ${described ?? `${name[0] === 'I' ? 'an' : 'a'} ${name}`}.`,
  )
}

export const checkedWhole = (value: bigint, name: WholeName): number | bigint =>
  wrapped(value, name) === value ? held(value, name) : outOfRange(name)
