import { compareText } from '../text/collation.ts'
import { unbox } from './boxed.ts'
import { badArgument } from './errors.ts'
import { typeOf } from './type.ts'

/** `Comparer<T>.Default`: null and then NaN come first, and strings follow the culture. */
export function compare(left: unknown, right: unknown): number {
  const a = unbox(left)
  const b = unbox(right)
  if (a == null || b == null) return Number(a != null) - Number(b != null)
  if (typeof a === 'string') return compareText(a, b as string)
  if (typeof a !== 'object' || a instanceof Date)
    return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a))
  const type = typeOf(a)
  if (!type?.compare) throw badArgument('At least one object must implement IComparable.')
  return type.compare(a, b)
}
