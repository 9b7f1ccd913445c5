import { keyOf } from './equality.ts'
import { typeOf } from './type.ts'

const folded = (bits: bigint): number => Number(BigInt.asIntN(32, bits ^ (bits >> 32n)))

const bitsOf = (value: number): bigint => new BigInt64Array(Float64Array.of(value).buffer)[0]

/** Equal values share it. For `bool`, `char`, enums, whole numbers and `double` it is .NET's; for others it means nothing. */
export function hashCode(value: unknown): number {
  const key = keyOf(value)
  const type = typeOf(value)
  const plain = type?.name === 'System.Char' ? Math.imul((value as { code: number }).code, 0x10001) : key
  if (typeof plain === 'boolean') return Number(plain)
  if (typeof plain === 'bigint') return folded(plain)
  if (typeof plain === 'number')
    return Number.isInteger(plain) && type?.name !== 'System.Double' ? plain | 0 : folded(bitsOf(plain + 0))
  let hash = 0
  if (typeof plain !== 'object') for (const unit of String(plain)) hash = (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0
  return hash
}
