export type { RenderContext } from './runtime/view/context.ts'
export type { Page as View } from './runtime/view/page.ts'

/** The export `sections` of a `.cshtml` file. */
export interface Sections<Defined extends string = string, Rendered extends string = string> {
  /** The sections that this file fills. */
  defined: Defined[]
  /** The slots that it offers as a layout. */
  rendered: { name: Rendered; required: boolean }[]
}
