/** A `Map` or a `WeakMap`. */
interface Store<Key, Value> {
  has(key: Key): boolean
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** `work`, done once for each key, and forgotten with the key. */
export function memoize<Key extends object, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined && !results.has(key)) results.set(key, (result = work(key)))
    return result as Result
  }
}

/** What `known` has for a key. The first time, `work` makes it. */
export function remembered<Key, Result>(known: Store<Key, Result>, key: Key, work: () => Result): Result {
  let result = known.get(key)
  if (result === undefined && !known.has(key)) known.set(key, (result = work()))
  return result as Result
}
