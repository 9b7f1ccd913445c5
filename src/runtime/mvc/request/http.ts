import { get, parseQueryString } from '../../dotnet/web/name-values.ts'
import type { View } from '../../view/view.ts'
import { CaselessMap } from '../caseless.ts'
import { escapePath, escapeUrl } from '../routing/escape.ts'
import { pathBaseOf } from '../routing/route-values.ts'
import { valuesOf, type Values } from '../values.ts'
import { stringValues, type StringValues } from './string-values.ts'

declare module '../../view/view.ts' {
  interface Request {
    tempData?: Values
  }
}

export const pathOf = (view: View): string => view.request.context.path ?? '/'

export const queryOf = (view: View): CaselessMap<StringValues> =>
  new CaselessMap(Object.entries(view.request.context.query ?? {}).map(([key, value]) => [key, stringValues(value)]))

export function queryTextOf(view: View): string {
  const pairs = Object.entries(view.request.context.query ?? {}).flatMap(([key, value]) =>
    stringValues(value ?? '').items.map((text) => `${escapeUrl(key)}=${escapeUrl(text)}`),
  )
  return pairs.length ? `?${pairs.join('&')}` : ''
}

/** The address of the request, from its path on. */
export const requestUrl = (view: View): string => escapePath(pathBaseOf(view) + pathOf(view)) + queryTextOf(view)

export const headersOf = (): CaselessMap<StringValues> => new CaselessMap([['Host', stringValues('localhost')]])

/** A copy, since a view may change it. */
export const tempDataOf = ({ request }: View): Values => (request.tempData ??= valuesOf(request.context.tempData))

/** MVC 5's `Request.QueryString[name]`. */
export const queryValue = (query: string | null, name: string): string | undefined =>
  get(parseQueryString(query ?? ''), name)
