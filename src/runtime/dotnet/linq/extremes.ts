import { orderOf, type AnyComparer } from '../collections/comparers.ts'
import { required } from '../core/errors.ts'
import { noElements } from './errors.ts'
import { itself, type Selector } from './query.ts'

/** The first item whose key is furthest in `direction`. Null keys are skipped, unless there is no other. */
function extreme<T>(
  source: Iterable<T>,
  zero: T | null,
  keyOf: Selector<T, unknown>,
  direction: number,
  comparer: AnyComparer,
): T | null {
  const order = orderOf(comparer)
  let best: { item: T; key: unknown } | undefined
  for (const item of required(source, 'source')) {
    const key = keyOf(item)
    if (!best || (key != null && (best.key == null || order(key, best.key) * direction > 0))) best = { item, key }
  }
  if (!best && zero != null) throw noElements()
  return best ? best.item : null
}

// `zero` is the default of the result's type: an empty sequence gives null only if that is null.

export const maxBy = <T>(source: Iterable<T>, zero: T, key: Selector<T, unknown>, comparer?: AnyComparer): T | null =>
  extreme(source, zero, key, 1, comparer)

export const minBy = <T>(source: Iterable<T>, zero: T, key: Selector<T, unknown>, comparer?: AnyComparer): T | null =>
  extreme(source, zero, key, -1, comparer)

export const max = <T>(source: Iterable<T>, zero: T, comparer?: AnyComparer): T | null =>
  maxBy(source, zero, itself, comparer)

export const min = <T>(source: Iterable<T>, zero: T, comparer?: AnyComparer): T | null =>
  minBy(source, zero, itself, comparer)
