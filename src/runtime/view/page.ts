import { thread, type Ambient } from '../dotnet/core/ambient.ts'
import type { RenderContext } from './context.ts'
import type { Content, RenderView, View } from './view.ts'

/** The default export of a view's module. */
export interface Page<Model = unknown, Section extends string = string> {
  (model?: Model, context?: RenderContext): string
  renderAsync(model?: Model, context?: RenderContext): Promise<string>
  /** The view without `_ViewStart`, as `PartialView()` renders it. */
  partial(model?: Model, context?: RenderContext): string
  /** The HTML of one section alone. */
  section(name: Section, model?: Model, context?: RenderContext): string
}

/** Makes the `View` that a render starts with. */
export type FirstView = (model: unknown, context?: RenderContext) => View

const entry =
  (run: RenderView, first?: FirstView) =>
  (model?: unknown, context?: RenderContext): string => {
    const { ambient } = thread
    // One object serves as both. It starts empty, or V8 may take to making it in the old generation, at twice the cost.
    const view = (thread.ambient = {} as Ambient & View)
    view.culture = context?.culture
    view.model = model
    try {
      return run(first?.(model, context) ?? view) as string
    } finally {
      thread.ambient = ambient
    }
  }

/**
 * `whole` runs `_ViewStart`, the view and its layouts; `partial` leaves out the first, and `section` the last, to give
 * the content of one section.
 */
export function createPage(
  path: string,
  whole: RenderView,
  partial: RenderView,
  section: (view: View, name: string) => Content | undefined,
  first?: FirstView,
): Page {
  const render = entry(whole, first) as Page
  render.renderAsync = async (model, context) => render(model, context)
  render.partial = entry(partial, first)
  render.section = (name, model, context) =>
    entry((view) => {
      const content = section(view, name.toLowerCase())
      if (content) return content()
      throw Error(`${path} has no section '${name}'.`)
    }, first)(model, context)
  return render
}

/** `parts` is given where the view itself does not await. */
export function createAsyncPage(path: string, whole: RenderView, first: FirstView, parts?: Page): Page {
  const refuse = (): never => {
    throw Error(`${path} is async, as it or a view that it uses awaits. Call renderAsync(model, context) on it.`)
  }
  return Object.assign(() => refuse(), {
    async renderAsync(model?: unknown, context?: RenderContext) {
      const outer = thread.ambient
      try {
        return await entry(whole, first)(model, context)
      } finally {
        thread.ambient = outer
      }
    },
    partial: parts?.partial ?? refuse,
    section: parts?.section ?? refuse,
  })
}
