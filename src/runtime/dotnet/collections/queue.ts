import { invalidOperation } from '../core/exception.ts'
import type { Ref } from '../core/type.ts'

// A queue and a stack are both arrays whose next item is the first, which is the order they enumerate in.

export function peek<T>(items: T[], kind: string): T {
  if (!items.length) throw invalidOperation(`${kind} empty.`)
  return items[0]
}

export function takeNext<T>(items: T[], kind: string): T {
  peek(items, kind)
  return items.shift()!
}

export function tryPeek<T>(items: T[], result: Ref<T>, zero: T): boolean {
  result.value = items.length ? items[0] : zero
  return items.length > 0
}

export const tryTakeNext = <T>(items: T[], result: Ref<T>, zero: T): boolean =>
  tryPeek(items, result, zero) && items.splice(0, 1).length > 0
