import { orderOf, type AnyComparer, type Order } from './comparers.ts'
import { endOfRange, sorting } from './errors.ts'

/*
 * `List.Sort` and `Array.Sort` are not stable, so equal items come out as .NET leaves them only from the same
 * algorithm: quicksort on a median of three, insertion sort for short runs, and heapsort when it recurses too deep.
 */

const SHORT_RUN = 16

function swap(items: unknown[], a: number, b: number): void {
  ;[items[a], items[b]] = [items[b], items[a]]
}

function orderPair<T>(items: T[], order: Order<T>, a: number, b: number): void {
  if (order(items[a], items[b]) > 0) swap(items, a, b)
}

function orderThree<T>(items: T[], order: Order<T>, a: number, b: number, c: number): void {
  orderPair(items, order, a, b)
  orderPair(items, order, a, c)
  orderPair(items, order, b, c)
}

function insertionSort<T>(items: T[], order: Order<T>, first: number, last: number): void {
  for (let next = first + 1; next <= last; next++)
    for (let at = next; at > first && order(items[at], items[at - 1]) < 0; at--) swap(items, at, at - 1)
}

function heapSort<T>(items: T[], order: Order<T>, first: number, last: number): void {
  const sink = (node: number, size: number): void => {
    for (let child; (child = 2 * node + 1) < size; node = child) {
      if (child + 1 < size && order(items[first + child], items[first + child + 1]) < 0) child++
      if (order(items[first + node], items[first + child]) >= 0) return
      swap(items, first + node, first + child)
    }
  }
  const size = last - first + 1
  for (let node = (size >> 1) - 1; node >= 0; node--) sink(node, size)
  for (let end = size - 1; end > 0; end--) {
    swap(items, first, first + end)
    sink(0, end)
  }
}

/** Returns the place of the pivot. */
function partition<T>(items: T[], order: Order<T>, first: number, last: number): number {
  const middle = (first + last) >> 1
  orderThree(items, order, first, middle, last)
  const pivot = items[middle]
  swap(items, middle, last - 1)
  let left = first
  for (let right = last - 1; left < right;) {
    do left++
    while (left < last && order(items[left], pivot) < 0)
    do right--
    while (right > first && order(pivot, items[right]) < 0)
    if (left < right) swap(items, left, right)
  }
  swap(items, left, last - 1)
  return left
}

function sortRun<T>(items: T[], order: Order<T>, first: number, last: number, depth: number): void {
  const size = last - first + 1
  if (size === 2) orderPair(items, order, first, last)
  else if (size === 3) orderThree(items, order, first, first + 1, last)
  else if (size <= SHORT_RUN) insertionSort(items, order, first, last)
  else if (!depth) heapSort(items, order, first, last)
  else {
    const pivot = partition(items, order, first, last)
    sortRun(items, order, pivot + 1, last, depth - 1)
    sortRun(items, order, first, pivot - 1, depth - 1)
  }
}

export function sortBy<T>(items: T[], order: Order<T>, index = 0, count = items.length): void {
  const last = endOfRange(items, index, count) - 1
  sorting(() => sortRun(items, order, index, last, 2 * (32 - Math.clz32(count))))
}

export const sort = <T>(items: T[], comparer?: AnyComparer, index?: number, count?: number): void =>
  sortBy(items, orderOf(comparer), index, count)

export function sortWithKeys<K, T>(keys: K[], items: T[] | null, comparer?: AnyComparer): void {
  const order = orderOf<K>(comparer)
  if (items) endOfRange(items, 0, keys.length)
  const rows = keys.map((key, i) => ({ key, item: items?.[i] }))
  sortBy(rows, (a, b) => order(a.key, b.key))
  rows.forEach(({ key, item }, i) => {
    keys[i] = key
    if (items) items[i] = item as T
  })
}
