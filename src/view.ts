import type { RenderContext } from './runtime/view/context.ts'

export type { RenderContext }

/** The default export of a `.cshtml` file. */
export interface View<Model = unknown, Section extends string = string> {
  /** Runs `_ViewStart`, the view and its layouts. Throws if the view really awaits: use `renderAsync` then. */
  (model?: Model, context?: RenderContext): string
  renderAsync(model?: Model, context?: RenderContext): Promise<string>
  /** The view without `_ViewStart`, as `PartialView()` renders it. */
  partial(model?: Model, context?: RenderContext): string
  /** The HTML of one section alone. */
  section(name: Section, model?: Model, context?: RenderContext): string
}

/** The export `sections` of a `.cshtml` file. */
export interface Sections<Defined extends string = string, Rendered extends string = string> {
  /** The sections that this file fills. */
  defined: Defined[]
  /** The slots that it offers as a layout. */
  rendered: { name: Rendered; required: boolean }[]
}
