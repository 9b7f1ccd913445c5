import { sha256 } from '../on-demand.ts'

const SCOPE_LENGTH = 10

/** The attribute that .NET's build gives a view, from the path of its style sheet in the project and the assembly's name. */
export function scopeOf(sheet: string, assembly: string): string {
  const hash = sha256(sheet.toLowerCase() + assembly)
  const number = BigInt.asIntN(72, BigInt(`0x${Buffer.from(hash.subarray(0, 9)).reverse().toString('hex')}`))
  const digits = (number < 0n ? -number : number).toString(36).padStart(SCOPE_LENGTH, '0')
  return `b-${[...digits].reverse().slice(0, SCOPE_LENGTH).join('')}`
}
