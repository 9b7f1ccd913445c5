import type { AnyComparer } from '../collections/comparers.ts'
import { required } from '../core/errors.ts'
import { groupOf, toLookup } from './group.ts'
import { selectMany } from './project.ts'
import { query, type Selector } from './query.ts'

/** What the joins share, in the order of their parameters. */
type JoinArguments<Outer, Inner, Matched> = [
  outer: Iterable<Outer>,
  inner: Iterable<Inner>,
  outerKey: Selector<Outer, unknown>,
  innerKey: Selector<Inner, unknown>,
  result: (outer: Outer, inner: Matched) => unknown,
  comparer: AnyComparer,
]

/** A null key matches nothing, not even another. */
export function groupJoin<Outer, Inner>(
  ...[outer, inner, outerKey, innerKey, result, comparer]: JoinArguments<Outer, Inner, Inner[]>
): Iterable<unknown> {
  required(inner, 'inner')
  return query(required(outer, 'outer'), function* () {
    let lookup
    for (const item of outer) {
      lookup ??= toLookup(inner, innerKey, comparer)
      const key = outerKey(item)
      yield result(item, key == null ? [] : groupOf(lookup, key))
    }
  })
}

/** `unmatched` stands in for the matches of an outer item that has none. */
export function join<Outer, Inner>(
  unmatched: Inner[],
  ...[outer, inner, outerKey, innerKey, result, comparer]: JoinArguments<Outer, Inner, Inner>
): Iterable<unknown> {
  const rows = groupJoin(outer, inner, outerKey, innerKey, (item, matches) => [item, matches], comparer)
  return selectMany(
    rows as Iterable<[Outer, Inner[]]>,
    ([, matches]) => (matches.length ? matches : unmatched),
    ([item], match) => result(item, match),
  )
}

export const rightJoin = <Outer, Inner>(
  unmatched: Outer[],
  ...[outer, inner, outerKey, innerKey, result, comparer]: JoinArguments<Outer, Inner, Inner>
): Iterable<unknown> =>
  join(unmatched, inner, outer, innerKey, outerKey, (right, left) => result(left, right), comparer)
