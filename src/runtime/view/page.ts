import { thread } from '../dotnet/core/ambient.ts'
import type { RenderContext } from './context.ts'
import type { Content, PageInfo, RenderView, View } from './view.ts'

/** The default export of a view's module. */
export interface Page<Model = unknown, Section extends string = string> {
  (model?: Model, context?: RenderContext): string
  renderAsync(model?: Model, context?: RenderContext): Promise<string>
  /** The view without `_ViewStart`, as `PartialView()` renders it. */
  partial(model?: Model, context?: RenderContext): string
  /** The HTML of one section alone. */
  section(name: Section, model?: Model, context?: RenderContext): string
}

const entry =
  (page: PageInfo, run: RenderView) =>
  (model?: unknown, context?: RenderContext): string => {
    const outer = thread.ambient
    thread.ambient = { culture: context?.culture, unicode: page.unicode }
    try {
      return run({ model, request: { context: context ?? {}, page }, path: page.path }) as string
    } finally {
      thread.ambient = outer
    }
  }

/**
 * `whole` runs `_ViewStart`, the view and its layouts; `partial` leaves out the first, and `section` the last, to give
 * the content of one section.
 */
export function createPage(
  page: PageInfo,
  whole: RenderView,
  partial: RenderView,
  section: (view: View, name: string) => Content | undefined,
): Page {
  const render = entry(page, whole) as Page
  render.renderAsync = async (model, context) => render(model, context)
  render.partial = entry(page, partial)
  render.section = (name, model, context) =>
    entry(page, (view) => {
      const content = section(view, name.toLowerCase())
      if (content) return content()
      throw Error(`${page.path} has no section '${name}'.`)
    })(model, context)
  return render
}

export function createAsyncPage(page: PageInfo, whole: RenderView): Page {
  const refuse = (): never => {
    throw Error(`${page.path} is async, as it or a view that it uses awaits. Call renderAsync(model, context) on it.`)
  }
  return Object.assign(() => refuse(), {
    async renderAsync(model?: unknown, context?: RenderContext) {
      const outer = thread.ambient
      try {
        return await entry(page, whole)(model, context)
      } finally {
        thread.ambient = outer
      }
    },
    partial: refuse,
    section: refuse,
  })
}
