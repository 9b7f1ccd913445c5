import { elementTypeOf } from './boxed.ts'
import { charsOf } from './char.ts'
import { isData } from './data.ts'
import { toText } from './text.ts'
import { TYPE, type RuntimeType } from './type.ts'

const entryType: RuntimeType<{ Key: unknown; Value: unknown }> = {
  name: 'KeyValuePair',
  text: (entry) => `[${toText(entry.Key)}, ${toText(entry.Value)}]`,
}

/** An element of a collection, as `object` holds it. */
export const boxElement = (items: unknown, element: unknown): unknown =>
  (typeof element !== 'object' && elementTypeOf(items as object)?.box?.(element)) || element

/** What `foreach` goes through in a value of no known type. A plain object and a `Map` are dictionaries. */
export function elementsOf(value: unknown): Iterable<unknown> {
  const items = value as Iterable<[unknown, unknown]>
  if (typeof value === 'string') return charsOf(value)
  if (elementTypeOf(items)) return [...items].map((item) => boxElement(items, item))
  if (!isData(value) && !(value instanceof Map)) return items
  return [...(isData(value) ? Object.entries(items) : items)].map(([Key, Value]) => ({ [TYPE]: entryType, Key, Value }))
}
