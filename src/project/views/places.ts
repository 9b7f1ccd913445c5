import { posix } from 'node:path'

/** Paths here are from the application's root. A `lookup` is the folder of the view that a render starts from. */
const CONVENTION = /^(?:\/areas\/([^/]+))?\/(?:views\/([^/]+)|(pages))(\/.*)?$/i

export const isPartialFile = (path: string): boolean => posix.basename(path).startsWith('_')

export const isStartFile = (path: string): boolean => /\/_viewstart\.cshtml$/i.test(path)

export const isCascadingFile = (path: string): boolean => /\/_view(start|imports)\.cshtml$/i.test(path)

/** The lookup of code that belongs to no controller or page. */
export const SHARED = '/Views/Shared'

/** The route values that a view's place implies. */
export function routeOf(path: string): Record<string, string> {
  const { dir, name } = posix.parse(path)
  const [, area, controller, pages, below = ''] = CONVENTION.exec(dir) ?? []
  const own: Record<string, string> = pages
    ? { page: `${below}/${name}` }
    : controller
      ? { controller, action: name }
      : {}
  return area ? { area, ...own } : own
}

/** The folder and each one above it, as far as `top`. The root is `''`. */
function upTo(folder: string, top: string): string[] {
  const own = folder.replace(/\/$/, '')
  return own.length > top.length ? [own, ...upTo(posix.dirname(own), top)] : [own]
}

export const foldersAbove = (path: string): string[] => upTo(posix.dirname(path), '')

function searchFolders(lookup: string): string[] {
  const [, area, controller, pages, below = ''] = CONVENTION.exec(lookup) ?? []
  const inArea = (...folders: string[]): string[] => (area ? folders.map((each) => `/Areas/${area}${each}`) : [])
  if (pages) {
    const own = upTo(lookup, lookup.slice(0, lookup.length - below.length))
    return [...own, ...inArea('/Pages/Shared', '/Views/Shared'), '/Pages/Shared', SHARED]
  }
  const own = !controller ? upTo(lookup, '') : area ? inArea(`/Views/${controller}`, SHARED) : [`/Views/${controller}`]
  return [...own, SHARED, '/Pages/Shared']
}

/** Where names written in the file `from` are looked for, with `{0}` in place of the name. */
export function locationsFor(lookup: string, from: string | undefined, custom: string[] = []): string[] {
  const [, area, controller = posix.basename(lookup)] = CONVENTION.exec(lookup) ?? []
  const configured = custom
    .filter((location) => area || !location.includes('{2}'))
    .map((location) =>
      location.replace(/^~?\/?/, '/').replace(/\{[12]\}/g, (key) => (key === '{1}' ? controller : area)),
    )
  const beside = from && !CONVENTION.test(posix.dirname(from)) ? foldersAbove(from).slice(0, 1) : []
  const folders = [...beside, ...searchFolders(lookup)]
  return [...new Set([...configured, ...folders.map((folder) => `${folder}/{0}.cshtml`)])]
}
