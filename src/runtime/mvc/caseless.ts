import { anyDictionaryType, type Store } from '../dotnet/collections/dictionary.ts'
import { pairsOf, type KeyValuePair } from '../dotnet/collections/key-value-pair.ts'
import { TYPE, type RuntimeType } from '../dotnet/core/type.ts'

export const sameName = (a: string, b: string): boolean =>
  a === b || (a.length === b.length && a.toLowerCase() === b.toLowerCase())

/** A small dictionary whose keys match in any letter case and keep the spelling they were first given. */
export class CaselessMap<V> implements Store<string, V> {
  [TYPE]: RuntimeType = anyDictionaryType
  readonly isLenient = true
  #entries: [string, V][] = []

  constructor(entries: Iterable<readonly [string, V]> = []) {
    for (const [key, value] of entries) this.set(key, value)
  }

  get size(): number {
    return this.#entries.length
  }

  get(key: string): V | undefined {
    return this.#find(key)?.[1]
  }

  has(key: string): boolean {
    return this.#find(key) !== undefined
  }

  set(key: string, value: V): this {
    const entry = this.#find(key)
    if (entry) entry[1] = value
    else this.#entries.push([key, value])
    return this
  }

  delete(key: string): boolean {
    const entry = this.#find(key)
    if (entry) this.#entries = this.#entries.filter((other) => other !== entry)
    return entry !== undefined
  }

  clear(): void {
    this.#entries = []
  }

  entries(): readonly [string, V][] {
    return this.#entries
  }

  [Symbol.iterator](): Iterator<KeyValuePair<string, V>> {
    return pairsOf(this.#entries)
  }

  #find(key: string): [string, V] | undefined {
    for (const entry of this.#entries) if (sameName(entry[0], key)) return entry
  }
}
