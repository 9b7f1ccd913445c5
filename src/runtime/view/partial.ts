import { copyViewData, type ViewData } from './view-data.ts'
import { childView, type Rendered, type RenderView, type View } from './view.ts'

/** Renders a view with its layouts. It gets a copy of `viewData`, or else of its caller's. */
export type PartialView = (caller: View, model: unknown, viewData?: ViewData | null) => Rendered

export const partialView =
  (run: RenderView, path: string): PartialView =>
  (caller, model, viewData) => {
    const view = childView(caller, path, model)
    if (viewData) view.viewData = copyViewData(viewData, view)
    return run(view)
  }
