import { toText } from '../../dotnet/core/text.ts'
import type { Request, View } from '../../view/view.ts'
import { valuesOf, type Values } from '../values.ts'

declare module '../../view/view.ts' {
  interface Request {
    routeValues?: Values
  }
}

/** The route values of the request, which are all strings. */
export const routeValuesOf = ({ request }: View): Values => (request.routeValues ??= readRouteValues(request))

function readRouteValues({ page, context }: Request): Values {
  const values = valuesOf(page.route)
  for (const [key, value] of Object.entries(context.route ?? {})) values.set(key, value == null ? null : toText(value))
  return values
}

/** The request has no route value that a link to a named action or page could take over. */
export const hasPlainRoute = ({ request }: View): boolean =>
  !request.context.route && !request.page.route.area && !request.routeValues?.has('id')

/** Vite's `base` without its last slash. */
export const pathBaseOf = (view: View): string => view.request.page.base?.replace(/\/$/, '') ?? ''
