import type { Char } from '../core/char.ts'
import { argumentOutOfRange } from '../core/errors.ts'
import { trim, WHITE_SPACE } from './trim.ts'

const REMOVE_EMPTY = 1
const TRIM = 2

type Separator = Char | string | null

/** The length of the separator at a place, or zero. With no separators, white space is one. */
function separatorFinder(separators: Separator[] | null): (text: string, at: number) => number {
  if (!separators?.length) return (text, at) => Number(WHITE_SPACE.test(text[at]))
  const texts = separators.map((each) => (typeof each === 'string' ? each : each?.text))
  return (text, at) => texts.find((each) => each && text.startsWith(each, at))?.length ?? 0
}

export function split(text: string, separators: Separator[] | null, options = 0, count = Infinity): string[] {
  if (count < 0) throw argumentOutOfRange('count', `count ('${count}') must be a non-negative value.`)
  const separatorAt = separatorFinder(separators)
  const clean = (entry: string): string => (options & TRIM ? trim(entry) : entry)
  const isKept = (entry: string): boolean => entry !== '' || !(options & REMOVE_EMPTY)
  const entries: string[] = []
  let start = 0
  for (let at = 0; at < text.length && count > 1; at++) {
    const length = separatorAt(text, at)
    if (!length) continue
    const entry = clean(text.slice(start, at))
    if (isKept(entry)) {
      if (entries.length === count - 1) break
      entries.push(entry)
    }
    start = at + length
    at = start - 1
  }
  const last = clean(text.slice(start))
  return count > 0 && isKept(last) ? [...entries, last] : entries
}
