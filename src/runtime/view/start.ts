import { andThen } from '../dotnet/core/task.ts'
import { rootedName } from './names.ts'
import type { Rendered, RenderView, View } from './view.ts'

/** Runs a `_ViewStart` on the view that it prepares, and then the rest. */
export function afterStart(start: RenderView, path: string, view: View, rest: RenderView): Rendered {
  const own = view.path
  view.path = path
  return andThen(start(view), (before) => {
    view.path = own
    view.layout = rootedName(view.layout, path)
    return andThen(rest(view), (html) => before + html)
  }) as Rendered
}
