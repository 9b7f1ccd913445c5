const LIMIT = 1000

/** Remembers what a function gave for each text. Texts may come from data, so it forgets all when there are too many. */
export function memoize<T>(make: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>()
  return (text) => {
    let value = known.get(text)
    if (value === undefined) {
      if (known.size >= LIMIT) known.clear()
      known.set(text, (value = make(text)))
    }
    return value
  }
}
