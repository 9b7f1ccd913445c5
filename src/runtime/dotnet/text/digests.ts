import { required } from '../core/errors.ts'

// Web Crypto is async and has no MD5, which views want for Gravatar addresses.

const rotated = (word: number, by: number): number => (word << by) | (word >>> -by)

/** Pads the bytes, mixes each block of sixteen words into the state, and gives the state's bytes. */
function digest(
  bytes: number[],
  state: number[],
  mix: (state: number[], words: number[]) => number[],
  isLittle = false,
): number[] {
  const { length } = required(bytes, 'source')
  const padded = new Uint8Array((length + 72) & ~63)
  padded.set(bytes)
  padded[length] = 0x80
  const data = new DataView(padded.buffer)
  data.setBigUint64(padded.length - 8, BigInt(length * 8), isLittle)
  for (let at = 0; at < padded.length; at += 64) {
    const mixed = mix(
      state,
      Array.from({ length: 16 }, (_, i) => data.getInt32(at + i * 4, isLittle)),
    )
    state = state.map((word, i) => (word + mixed[i]) | 0)
  }
  state.forEach((word, i) => data.setInt32(i * 4, word, isLittle))
  return [...padded.subarray(0, state.length * 4)]
}

const START = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476]
const MD5_TURNS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21]

function mixMd5([a, b, c, d]: number[], words: number[]): number[] {
  for (let i = 0; i < 64; i++) {
    const round = i >> 4
    const logic = [(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)][round]
    const word = words[[i, 5 * i + 1, 3 * i + 5, 7 * i][round] % 16]
    const sum = a + logic + word + Math.floor(Math.abs(Math.sin(i + 1)) * 2 ** 32)
    ;[a, b, c, d] = [d, (b + rotated(sum, MD5_TURNS[round * 4 + (i % 4)])) | 0, b, c]
  }
  return [a, b, c, d]
}

function mixSha1([a, b, c, d, e]: number[], words: number[]): number[] {
  for (let i = 0; i < 80; i++) {
    const round = Math.floor(i / 20)
    words[i] ??= rotated(words[i - 3] ^ words[i - 8] ^ words[i - 14] ^ words[i - 16], 1)
    const logic = round % 2 ? b ^ c ^ d : round ? (b & c) | (b & d) | (c & d) : (b & c) | (~b & d)
    const constant = Math.floor(Math.sqrt([2, 3, 5, 10][round]) * 2 ** 30)
    ;[a, b, c, d, e] = [(rotated(a, 5) + logic + e + words[i] + constant) | 0, a, rotated(b, 30), c, d]
  }
  return [a, b, c, d, e]
}

/** The first 32 bits after the point of a root of each of the first primes. */
function primeFractions(count: number, root: (prime: number) => number): number[] {
  const primes: number[] = []
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime)) primes.push(n)
  return primes.map((prime) => ((root(prime) % 1) * 2 ** 32) | 0)
}

let sha256Constants: number[] | undefined

function mixSha256(state: number[], words: number[]): number[] {
  const spread = (word: number, x: number, y: number): number => rotated(word, -x) ^ rotated(word, -y)
  return (sha256Constants ??= primeFractions(64, Math.cbrt)).reduce(([a, b, c, d, e, f, g, h], constant, i) => {
    const [early, late] = [words[i - 15], words[i - 2]]
    words[i] ??=
      (words[i - 16] + (spread(early, 7, 18) ^ (early >>> 3)) + words[i - 7] + (spread(late, 17, 19) ^ (late >>> 10))) |
      0
    const first = h + (spread(e, 6, 11) ^ rotated(e, -25)) + ((e & f) ^ (~e & g)) + constant + words[i]
    const second = (spread(a, 2, 13) ^ rotated(a, -22)) + ((a & b) ^ (a & c) ^ (b & c))
    return [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g]
  }, state)
}

export const md5 = (bytes: number[]): number[] => digest(bytes, START, mixMd5, true)

export const sha1 = (bytes: number[]): number[] => digest(bytes, [...START, 0xc3d2e1f0], mixSha1)

export const sha256 = (bytes: number[]): number[] => digest(bytes, primeFractions(8, Math.sqrt), mixSha256)
