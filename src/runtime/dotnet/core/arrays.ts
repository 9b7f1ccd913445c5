import { indexOutOfRange, overflow } from './errors.ts'

/** An array of rank two or more is flat, and knows its lengths. */
export type Grid<T> = T[] & { lengths: number[] }

export function newArray<T>(length: number, zero: () => T): T[] {
  if (length < 0) throw overflow()
  return Array.from({ length }, zero)
}

export const grid = <T>(items: T[], lengths: number[]): Grid<T> => Object.assign(items, { lengths })

export const newGrid = <T>(lengths: number[], zero: () => T): Grid<T> =>
  grid(
    newArray(
      lengths.reduce((a, b) => a * b),
      zero,
    ),
    lengths,
  )

export const gridIndex = ({ lengths }: Grid<unknown>, indices: number[]): number =>
  indices.reduce((offset, index, i) => {
    if (index >>> 0 >= lengths[i]) throw indexOutOfRange()
    return offset * lengths[i] + index
  }, 0)

/** The result of an iterator method, which starts again each time it is read. */
export const iterable = <T>(start: (...args: unknown[]) => Iterator<T>, ...args: unknown[]): Iterable<T> => ({
  [Symbol.iterator]: () => start(...args),
})
