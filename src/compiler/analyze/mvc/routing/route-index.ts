import type { Route } from '../../../../runtime/mvc/routing/route.ts'
import type { Target } from '../../../../runtime/mvc/routing/url.ts'

type Key = (fixed: Route['fixed']) => string | undefined

const lastName = (page: string): string => page.slice(page.lastIndexOf('/') + 1)

const BY_PAGE: Key = ({ page }) => page
const BY_PAGE_NAME: Key = ({ page = '' }) => lastName(page)
const BY_ACTION: Key = ({ action }) => action

const indexes = new WeakMap<object, Map<Key, Map<string | undefined, number[]>>>()

/** The entries that a link can concern, in their order. Without this, each link would try every page of the site. */
export function narrowed<T extends { route: Route }>(entries: T[], { Route, Page, Action }: Target): T[] {
  const wanted = Page || Action
  if (Route || !wanted) return entries
  const key = !Page ? BY_ACTION : Page.startsWith('/') ? BY_PAGE : BY_PAGE_NAME
  if (!indexes.has(entries)) indexes.set(entries, new Map())
  const known = indexes.get(entries)!
  if (!known.has(key)) known.set(key, indexBy(entries, key))
  const own = (key === BY_PAGE_NAME ? lastName(wanted) : wanted).toLowerCase()
  return [own, undefined]
    .flatMap((name) => known.get(key)!.get(name) ?? [])
    .sort((a, b) => a - b)
    .map((at) => entries[at])
}

/** Those that may lead anywhere are under `undefined`. */
function indexBy(entries: { route: Route }[], key: Key): Map<string | undefined, number[]> {
  const index = new Map<string | undefined, number[]>()
  entries.forEach(({ route }, at) => {
    const name = route.isConventional ? undefined : key(route.fixed)?.toLowerCase()
    if (!index.has(name)) index.set(name, [])
    index.get(name)!.push(at)
  })
  return index
}
