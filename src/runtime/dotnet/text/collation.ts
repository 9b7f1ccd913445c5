import { thread } from '../core/ambient.ts'

export type TextOrder = (a: string, b: string) => number

const orders = /* @__PURE__ */ new Map<string, TextOrder>()

export const currentCultureName = (): string => thread.ambient.culture ?? 'en-US'

/** The order of a culture, which like .NET's on Linux is ICU's. The invariant culture's name is empty. */
export function collation(culture: string, options?: Intl.CollatorOptions): TextOrder {
  const id = options ? culture + JSON.stringify(options) : culture
  let order = orders.get(id)
  if (!order) orders.set(id, (order = new Intl.Collator(culture || 'en', options).compare))
  return order
}

export const compareText = (a: string, b: string): number => (a === b ? 0 : collation(currentCultureName())(a, b))
