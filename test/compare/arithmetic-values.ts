// Random C# values of each numeric type, with many at the edges.

const BITS = { sbyte: 8, byte: 8, short: 16, ushort: 16, char: 16, int: 32, uint: 32, long: 64, ulong: 64 }

export const WHOLE = Object.keys(BITS)
export const NUMERIC = [...WHOLE, 'float', 'double', 'decimal']

export const isSigned = (type) => ['sbyte', 'short', 'int', 'long'].includes(type)

function whole({ oneOf, below, digits }, type) {
  const value = oneOf(
    () => BigInt(below(9) - 3),
    () => BigInt(below(300) - 100),
    () => (1n << BigInt(BITS[type] - 1)) - BigInt(below(2)),
    () => BigInt(digits(1 + below(20))),
  )
  const wrapped = (isSigned(type) ? BigInt.asIntN : BigInt.asUintN)(BITS[type], value)
  return `((${type})(${type === 'char' ? 33n + (wrapped % 90n) : wrapped}))`
}

function fraction({ oneOf, below, digits, pick }, longest) {
  const sign = pick(['', '', '-'])
  return oneOf(
    () => `${sign}${below(20)}`,
    () => `${sign}${below(2000)}.${digits(2)}`,
    () => `${sign}${below(30)}.${digits(below(3))}${pick(['5', '25', '50', '995', '000'])}`,
    () => `${sign}0.${'0'.repeat(below(12))}${digits(1 + below(5))}`,
    () => `${sign}${digits(1 + below(longest))}.${digits(1 + below(longest))}`,
  )
}

export function valueOf(dice, type) {
  const { chance, pick, below } = dice
  if (type in BITS) return whole(dice, type)
  if (chance(0.05))
    return `${type}.${pick(type === 'decimal' ? ['MaxValue', 'MinValue'] : ['NaN', 'MaxValue', 'NegativeInfinity', 'Epsilon'])}`
  if (type === 'decimal') return `(${fraction(dice, 27)}m)`
  return `(${fraction(dice, 12)}${chance(0.15) ? `e${below(50) - 25}` : ''}${type[0]})`
}
