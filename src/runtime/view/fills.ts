import { andThen } from '../dotnet/core/task.ts'
import type { Content, Rendered, View } from './view.ts'

/** What a `Sections` chain adds to a section. */
export interface Fill {
  name: string
  content: Content
  view: View
  /** The layout that wrote it. */
  takenBy?: View
  isIgnored?: boolean
}

declare module './view.ts' {
  interface Request {
    fills?: Fill[]
  }
}

export function fillSection(view: View, name: string, content: Content): void {
  ;(view.request.fills ??= []).push({ name, content, view })
}

/** The view that a layout is around, through any number of other layouts. */
export const innermost = (view: View): View => (view.body === undefined ? view : innermost(view.parent!))

const isWithin = (view: View | undefined, outer: View): boolean =>
  view !== undefined && (view === outer || isWithin(view.parent, outer))

/** Those made by the view, its layouts and all that they call. */
export const fillsWithin = (view: View): Fill[] => view.request.fills?.filter((fill) => isWithin(fill.view, view)) ?? []

/** Those for one slot of a layout, which no other layout has written. */
export const fillsFor = (layout: View, key: string): Fill[] =>
  fillsWithin(innermost(layout)).filter(
    ({ name, takenBy = layout }) => takenBy === layout && name.toLowerCase() === key,
  )

/** Appends to `html`, until no content is left that adds more. */
export function renderFills(layout: View, key: string, html: string): Rendered {
  const fills = fillsFor(layout, key).filter((fill) => !fill.takenBy)
  if (!fills.length) return html
  let done: Rendered = html
  for (const fill of fills) {
    fill.takenBy = layout
    done = andThen(done, (head) => andThen(fill.content(), (more) => head + more)) as Rendered
  }
  return andThen(done, (all) => renderFills(layout, key, all)) as Rendered
}
