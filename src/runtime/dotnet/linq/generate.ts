import { iterable } from '../core/arrays.ts'
import { argumentOutOfRange } from '../core/errors.ts'

function generate<T>(size: number, itemAt: (index: number) => T): Iterable<T> {
  if (size < 0) throw argumentOutOfRange('count')
  return iterable(function* () {
    for (let index = 0; index < size; index++) yield itemAt(index)
  })
}

export function range(start: number, count: number): Iterable<number> {
  if (start + count > 2 ** 31) throw argumentOutOfRange('count')
  return generate(count, (index) => start + index)
}

export const repeat = <T>(item: T, count: number): Iterable<T> => generate(count, () => item)

export function sequence(start: number, end: number, step: number): Iterable<number> {
  if (start === end) return [start]
  if (!step) throw argumentOutOfRange('step')
  if (end > start !== step > 0) throw argumentOutOfRange('endInclusive')
  return generate(Math.floor((end - start) / step) + 1, (index) => start + index * step)
}

export const infiniteSequence = (start: number, step: number): Iterable<number> =>
  generate(Infinity, (index) => (start + index * step) | 0)
