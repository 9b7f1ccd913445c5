import { argumentOutOfRange, badArgument } from '../core/errors.ts'
import { TYPE, type RuntimeType } from '../core/type.ts'

export interface Random {
  [TYPE]: RuntimeType
  /** From 0 up to, and not including, 1. */
  sample(): number
  /** A whole number below `MAX`. */
  next(): number
}

const MAX = 0x7fffffff
const LAG = 55

export const randomType: RuntimeType = { name: 'System.Random' }

export const newRandom = (): Random => ({
  [TYPE]: randomType,
  sample: Math.random,
  next: () => Math.floor(Math.random() * MAX),
})

function minus(a: number, b: number): number {
  const difference = (a - b) | 0
  return difference < 0 ? (difference + MAX) | 0 : difference
}

/** Knuth's subtractive generator, started as .NET starts it, so that a seed gives the same numbers. */
export function seededRandom(seed: number): Random {
  const state = Array<number>(LAG + 1).fill(0)
  let [previous, current] = [161803398 - Math.min(Math.abs(seed), MAX), 1]
  state[LAG] = previous
  for (let i = 1; i < LAG; i++) {
    state[(21 * i) % LAG] = current
    ;[previous, current] = [current, minus(previous, current)]
  }
  for (let round = 0; round < 4; round++)
    for (let i = 1; i <= LAG; i++) state[i] = minus(state[i], state[1 + ((i + 30) % LAG)])
  let at = 0
  const next = (): number => {
    at = (at % LAG) + 1
    return (state[at] = Math.min(minus(state[at], state[((at + 20) % LAG) + 1]), MAX - 1))
  }
  return { [TYPE]: randomType, next, sample: () => next() * (1 / MAX) }
}

/** A range wider than `MAX` takes its sign from a second number. */
function wideSample({ next }: Random): number {
  const size = next()
  return ((next() % 2 === 0 ? -size : size) + (MAX - 1)) / (2 * MAX - 1)
}

export function nextBetween(random: Random, min: number, max: number): number {
  if (min > max) throw argumentOutOfRange('minValue', "'minValue' cannot be greater than maxValue.")
  return Math.floor((max - min > MAX ? wideSample(random) : random.sample()) * (max - min)) + min
}

export function nextBelow(random: Random, max: number): number {
  if (max < 0) throw argumentOutOfRange('maxValue', `maxValue ('${max}') must be a non-negative value.`)
  return nextBetween(random, 0, max)
}

export function nextLong(random: Random, min: bigint, max: bigint): bigint {
  if (min > max) throw argumentOutOfRange('minValue', "'minValue' cannot be greater than maxValue.")
  const range = max - min
  if (range <= 1n) return min
  const part = (bits: number): bigint => BigInt(nextBelow(random, 1 << bits))
  for (;;) {
    const value = (part(22) | (part(22) << 22n) | (part(20) << 44n)) >> BigInt(64 - (range - 1n).toString(2).length)
    if (value < range) return value + min
  }
}

export function nextBytes(random: Random, buffer: number[]): void {
  for (let i = 0; i < buffer.length; i++) buffer[i] = random.next() & 255
}

export function shuffle(random: Random, items: unknown[]): void {
  for (let i = 0; i < items.length - 1; i++) {
    const other = nextBetween(random, i, items.length)
    ;[items[i], items[other]] = [items[other], items[i]]
  }
}

export function randomItems<T>(random: Random, choices: T[], length: number): T[] {
  if (choices.length === 0) throw badArgument('Span may not be empty.', 'choices')
  return Array.from({ length }, () => choices[nextBelow(random, choices.length)])
}
