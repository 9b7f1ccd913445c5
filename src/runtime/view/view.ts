import type { RenderContext } from './context.ts'
import type { ViewData } from './view-data.ts'

/** HTML, or in an async render a promise of it. */
export type Rendered = string | Promise<string>

/** The content of a section. */
export type Content = () => Rendered

export type RenderView = (view: View) => Rendered

/** What the build knows of the view that was imported. */
export interface PageInfo {
  /** From the application's root: `/Views/Home/Index.cshtml`. */
  path: string
  /** `area`, and `controller` and `action` or `page`, from the file's place. */
  route: Readonly<Record<string, string>>
  /** Vite's `base`; absent when it is `/`. */
  base?: string
  /** Option `encode: 'unicode'`. */
  unicode?: boolean
}

/** One for each call of a page, shared by every view that runs in it. Modules add the state they need to it. */
export interface Request {
  context: RenderContext
  page: PageInfo
}

/** One for each run of a view: `this`, `Html` and `ViewContext` in its code. Modules add the state they need to it. */
export interface View {
  model: unknown
  request: Request
  /** Of the running file, from the application's root. */
  path: string
  /** The view that called this partial, or that this layout wraps. */
  parent?: View
  /** Read it with `viewDataOf`, which makes it on first use. */
  viewData?: ViewData
  /** Set by the view's code when something it calls may write to the page. */
  write?: (html: string) => void
  /** The value of `Layout`. */
  layout?: string | null
  /** What the wrapped view wrote. Only a layout has it. */
  body?: string
  /** Where the build proved that sections are used soundly, each is kept under `$` and its name in lower case. */
  [section: `$${string}`]: Content | undefined
}

export const childView = (parent: View, path: string, model: unknown): View => ({
  model,
  request: parent.request,
  path,
  parent,
})

export const layoutView = (parent: View, path: string, body: string): View => ({
  model: parent.model,
  request: parent.request,
  path,
  parent,
  body,
})

/** As in ASP.NET, writing the body moves it, so a second write gives nothing. */
export function takeBody(layout: View): string {
  const body = layout.body!
  layout.body = ''
  return body
}
