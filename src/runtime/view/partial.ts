import { invalidOperation } from '../dotnet/core/exception.ts'
import { copyViewData, type ViewData } from './view-data.ts'
import type { Rendered, View } from './view.ts'

/** Renders a view with its layouts. It gets a copy of `viewData`, or else of its caller's. */
export type PartialView = (caller: View, model: unknown, viewData?: ViewData | null) => Rendered

declare module './view.ts' {
  interface View {
    /** How many partials that can call themselves are running around this one, itself included. */
    depth?: number
  }
}

const MAX_DEPTH = 200

export function withViewData(view: View, viewData: ViewData | null | undefined): View {
  if (viewData) view.viewData = copyViewData(viewData, view)
  return view
}

/** Stops a partial that calls itself without end, before the stack overflows. */
export function nested(view: View): View {
  let outer = view.parent
  while (outer && !outer.depth) outer = outer.parent
  view.depth = (outer?.depth ?? 0) + 1
  if (view.depth <= MAX_DEPTH) return view
  const cycle = [view.path]
  for (let caller = view.parent; caller && cycle.unshift(caller.path) && caller.path !== view.path;)
    caller = caller.parent
  throw invalidOperation(`Partial views are nested more than ${MAX_DEPTH} deep: ${cycle.join(' → ')}.`)
}
