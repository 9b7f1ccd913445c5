import { TYPE, type RuntimeType } from '../core/type.ts'

export interface Enumerator<T = unknown> {
  [TYPE]: RuntimeType
  iterator: Iterator<T>
  Current: T
}

export function dispose(enumerator: Enumerator): void {
  enumerator.iterator.return?.()
}

const enumeratorType: RuntimeType<Enumerator> = {
  name: 'System.Collections.Generic.IEnumerator`1',
  bases: ['System.Collections.IEnumerator', 'System.IDisposable'],
  dispose,
}

export const getEnumerator = <T>(items: Iterable<T>, zero: T): Enumerator<T> => ({
  [TYPE]: enumeratorType,
  iterator: items[Symbol.iterator](),
  Current: zero,
})

export function moveNext(enumerator: Enumerator): boolean {
  const { done, value } = enumerator.iterator.next()
  if (!done) enumerator.Current = value
  return !done
}
