import { equals, keyOfAll } from '../core/equality.ts'
import { badData } from '../core/errors.ts'
import { dataMember } from '../core/members.ts'
import { toText } from '../core/text.ts'
import { defaultOf, read, TYPE, type Ref, type RuntimeType } from '../core/type.ts'

/** Also a `DictionaryEntry`. */
export class KeyValuePair<K = unknown, V = unknown> {
  readonly [TYPE] = anyPairType
  readonly Key: K
  readonly Value: V

  constructor(key: K, value: V) {
    this.Key = key
    this.Value = value
  }
}

export const pair = <K, V>(key: K, value: V): KeyValuePair<K, V> => new KeyValuePair(key, value)

const anyPairType: RuntimeType<KeyValuePair> = {
  name: 'System.Collections.Generic.KeyValuePair`2',
  text: ({ Key, Value }) => `[${toText(Key)}, ${toText(Value)}]`,
  equals: (a, b) => b instanceof KeyValuePair && equals(a.Key, b.Key) && equals(a.Value, b.Value),
  key: ({ Key, Value }) => keyOfAll([Key, Value]),
}

export const pairType = (key: RuntimeType, value: RuntimeType): RuntimeType<KeyValuePair> => ({
  ...anyPairType,
  args: [key, value],
  zero: () => pair(defaultOf(key), defaultOf(value)),
  read(data) {
    if (typeof data !== 'object') throw badData(data, 'a key and a value')
    const given = Array.isArray(data) ? data : [dataMember(data!, 'Key'), dataMember(data!, 'Value')]
    const typed = pair(read(given[0], key), read(given[1], value))
    return data instanceof KeyValuePair && typed.Key === data.Key && typed.Value === data.Value ? data : typed
  },
})

export function deconstruct<K, V>(entry: KeyValuePair<K, V>, key: Ref<K>, value: Ref<V>): void {
  key.value = entry.Key
  value.value = entry.Value
}

export function* pairsOf<K, V>(entries: Iterable<[K, V]>): Generator<KeyValuePair<K, V>> {
  for (const [key, value] of entries) yield new KeyValuePair(key, value)
}
