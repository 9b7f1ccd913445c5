import { posix } from 'node:path'
import { nearName } from '../../compiler/diagnostics/near-name.ts'
import { isPath, searchPaths } from '../../runtime/view/names.ts'
import { childOf, relativePath } from '../files/paths.ts'
import type { FileStore } from '../files/store.ts'
import { foldersAbove, isCascadingFile, isPartialFile } from './places.ts'

/** Where one name is looked for. */
export interface Search {
  /** The file that names it; absent when only the render can tell. */
  from?: string
  locations: string[]
  isLayout: boolean
}

export interface Found {
  searched: string[]
  /** Several differ only in letter case. */
  paths: string[]
  /** Its versions for particular cultures. */
  localized: string[]
}

const LAYOUT_CALL = /\b(RenderBody|IgnoreBody|RenderSection(Async)?)\s*\(/
const CULTURE = /\.[a-z]{2,3}(-[a-z\d]{2,8})*(?=\.cshtml$)/i

/** Finds the views of one application. Paths are from its root. */
export class ViewFinder {
  readonly #files: FileStore
  readonly #root: string
  #all?: string[]

  constructor(files: FileStore, root: string) {
    this.#files = files
    this.#root = root
  }

  pathOf = (file: string): string => `/${relativePath(this.#root, file)}`
  fileOf = (path: string): string => posix.normalize(childOf(this.#root, path.slice(1)))

  get all(): string[] {
    return (this.#all ??= this.#files.list(this.#root, '.cshtml').map(this.pathOf))
  }

  /** Call when a view is added or deleted. */
  forget(): void {
    this.#all = undefined
  }

  /** The `_ViewStart` or `_ViewImports` files that apply to a view, outermost first. */
  cascade(path: string, name: string): string[] {
    const found = foldersAbove(path).flatMap((folder) => this.#at(`${folder}/${name}.cshtml`).slice(0, 1))
    return found.filter((other) => other !== path).reverse()
  }

  find(name: string, { from = '/', locations }: Search): Found {
    const searched = searchPaths(name, from, locations)
    const localized: string[] = []
    for (const path of searched) {
      if (!isPath(name)) localized.push(...this.#localized(path))
      const paths = this.#at(path)
      if (paths.length) return { searched, paths, localized }
    }
    return { searched, paths: [], localized }
  }

  /** The views that a computed name can lead to. */
  matching(prefix: string, suffix: string, search: Search): string[] {
    const [start, end] = [prefix, suffix].map((text) => text.toLowerCase().replaceAll('\\', '/'))
    const fits = (name: string): boolean => name.endsWith(end.replace(/^.*\.\.?\//, '')) && name.startsWith(start)
    const isOpen = !/\w/.test(start + end.replace(/\.cshtml$/, ''))
    return this.all.filter((path) => {
      if (isCascadingFile(path)) return false
      const names = namesOf(path, search, start).map((name) => name.toLowerCase())
      const byName = names.filter(fits)
      if (!byName.length || this.#isPage(path)) return false
      if (search.isLayout) return this.#isLayout(path)
      // A name of which nothing is known could otherwise bring every page of the application into the bundle.
      return !this.#isLayout(path) && (!isOpen || isPartialFile(path) || byName.some(isPlainName))
    })
  }

  /** The views that a relative path leads to from any folder. */
  endingIn(relative: string): string[] {
    const end = posix.join('/', relative.replaceAll('\\', '/')).toLowerCase()
    return this.all.filter((path) => path.toLowerCase().endsWith(end))
  }

  /** A name that would have been found, and is spelt nearly the same. */
  near(name: string, search: Search): string | undefined {
    const names = this.all.flatMap((path) => namesOf(path, search, name))
    return names.find((other) => other === `${name}.cshtml`) ?? nearName(name, names)
  }

  #at(path: string): string[] {
    return this.#files.find(this.#root, path).map(this.pathOf)
  }

  #localized(path: string): string[] {
    const { dir, base } = posix.parse(path)
    return this.#files.find(this.#root, dir, 'folder').flatMap((folder) =>
      this.#files
        .entries(folder)
        .filter(
          ({ name }) => name.length > base.length && name.replace(CULTURE, '').toLowerCase() === base.toLowerCase(),
        )
        .map(({ name }) => this.pathOf(childOf(folder, name))),
    )
  }

  #isLayout = (path: string): boolean => LAYOUT_CALL.test(this.#text(path))
  #isPage = (path: string): boolean => /^\s*@page\b/m.test(this.#text(path))
  #text = (path: string): string => this.#files.read(this.fileOf(path))?.text ?? ''
}

const isPlainName = (name: string): boolean =>
  !isPath(name) && !/^(\.\.|components|(display|editor)templates)\//.test(name)

/** The names that lead to a view, in the style of one that starts with `start`. */
function namesOf(path: string, { from, locations }: Search, start: string): string[] {
  const relative = (folder: string, to: string): string[] => {
    const name = posix.relative(folder, to)
    return name.startsWith('../') && !start.startsWith('.') ? [] : [name, `./${name}`]
  }
  const plain = path.replace(CULTURE, '')
  const byLocation = locations.flatMap((location) => {
    const [before, after] = [location.slice(0, location.lastIndexOf('{0}')), location.split('{0}').at(-1)!]
    const [folder, lead] = [before.slice(0, before.lastIndexOf('/') + 1), before.slice(before.lastIndexOf('/') + 1)]
    return [...new Set([path, plain])]
      .filter((each) => each.toLowerCase().endsWith(after.toLowerCase()))
      .map((each) => each.slice(0, each.length - after.length))
      .flatMap((each) => relative(folder, sameCase(each, folder)))
      .filter((name) => name.toLowerCase().startsWith(lead.toLowerCase()))
      .map((name) => name.slice(lead.length))
  })
  const byPath = (from ? [posix.dirname(from)] : foldersAbove(path)).flatMap((folder) => relative(folder || '/', path))
  return [...byLocation, path, `~${path}`, ...byPath]
}

const sameCase = (path: string, folder: string): string =>
  path.toLowerCase().startsWith(folder.toLowerCase()) ? folder + path.slice(folder.length) : path
