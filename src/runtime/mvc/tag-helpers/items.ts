import { Dictionary } from '../../dotnet/collections/dictionary.ts'
import type { Context } from './element.ts'

declare module './element.ts' {
  interface Context {
    items?: Dictionary
  }
}

/** `TagHelperContext.Items`, which starts as a copy of the parent's. */
export function itemsOf(context: Context): Dictionary {
  if (context.items) return context.items
  const items = (context.items = new Dictionary())
  if (context.parent) for (const [key, value] of itemsOf(context.parent).entries()) items.set(key, value)
  return items
}
