const LIMIT = 1000

/** Remembers what a function gave for each text. Texts may come from data, so it forgets all when there are too many. */
export function memoize<T>(make: (text: string) => T): (text: string) => T {
  const known = new Map<string, { text: string; value: T }>()
  let last: { text: string; value: T } | undefined
  return (text) => {
    if (last?.text === text) return last.value
    let entry = known.get(text)
    if (!entry) {
      if (known.size >= LIMIT) known.clear()
      known.set(text, (entry = { text, value: make(text) }))
    }
    return (last = entry).value
  }
}
