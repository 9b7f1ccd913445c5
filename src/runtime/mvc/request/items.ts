import { Dictionary } from '../../dotnet/collections/dictionary.ts'
import type { View } from '../../view/view.ts'

declare module '../../view/view.ts' {
  interface Request {
    items?: Dictionary
  }
}

/** `HttpContext.Items`, where a missing key is null. */
export const requestItems = ({ request }: View): Dictionary =>
  (request.items ??= Object.assign(new Dictionary(), { isLenient: true }))
