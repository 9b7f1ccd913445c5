import { badArgument } from '../../dotnet/core/errors.ts'
import type { View } from '../../view/view.ts'
import { pathBaseOf } from './route-values.ts'

/** `Url.Content`. */
export function contentUrl(view: View, path: string | null): string | null {
  if (path?.[0] !== '~') return path || null
  if (/^~[^/]/.test(path)) throw badArgument("The path in 'value' must start with '/'.", 'value')
  return pathBaseOf(view) + path.slice(1)
}

/** The value of an attribute that holds an address, with a leading `~/` resolved. */
export const resolveTilde = (view: View, url: string): string =>
  url.replace(/^[\t\n\f\r ]*~(\/.*?)[\t\n\f\r ]*$/s, (_, path: string) => pathBaseOf(view) + path)

export const isLocalUrl = (url: string | null): boolean => /^~?\/(?![/\\])\P{Cc}*$/u.test(url ?? '')
