import { pairsOf } from '../dotnet/collections/key-value-pair.ts'
import { box, elementTypeOf } from '../dotnet/core/boxed.ts'

/** The items of a collection, each as `object` holds it. */
export function elementsOf(items: Iterable<unknown>): unknown[] {
  if (items instanceof Map) return [...pairsOf(items.entries())]
  const type = elementTypeOf(items)
  return Array.from(items, (item) => (type ? box(item, type) : item))
}
