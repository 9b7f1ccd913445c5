/** `Count` of any collection. */
export const sizeOf = (items: unknown[] | { size: number }): number =>
  Array.isArray(items) ? items.length : items.size

/** The count of a sequence, if that is known without running it. */
export const knownSize = (items: Iterable<unknown>): number | undefined =>
  Array.isArray(items) ? items.length : (items as { size?: number }).size
