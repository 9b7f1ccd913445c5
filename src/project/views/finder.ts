import { posix } from 'node:path'
import { nearName } from '../../compiler/diagnostics/near-name.ts'
import { isPath, searchPaths } from '../../runtime/view/names.ts'
import { childOf, relativePath } from '../files/paths.ts'
import type { FileStore } from '../files/store.ts'
import { CULTURE, LibraryViews } from './libraries.ts'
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

/** Finds the views of one application. Paths are from its root. */
export class ViewFinder {
  readonly #files: FileStore
  readonly #root: string
  readonly #libraryFolders: () => string[]
  #libraries?: LibraryViews
  #all?: string[]

  constructor(files: FileStore, root: string, libraryFolders: () => string[]) {
    this.#libraryFolders = libraryFolders
    this.#files = files
    this.#root = root
  }

  pathOf = (file: string): string => {
    const own = `/${relativePath(this.#root, file)}`
    const library = this.libraries.folderOf(file)
    const view = library === undefined ? undefined : this.libraries.at(`/${relativePath(library, file)}`)
    return view?.file === file ? view.path : own
  }

  fileOf = (path: string): string =>
    this.libraries.at(path)?.file ?? posix.normalize(childOf(this.#root, path.slice(1)))

  get libraries(): LibraryViews {
    return (this.#libraries ??= new LibraryViews(this.#files, this.#root, this.#libraryFolders()))
  }

  get all(): string[] {
    return (this.#all ??= [
      ...new Set([
        ...this.#files.list(this.#root, '.cshtml').map(this.pathOf),
        ...this.libraries.all.map(({ path }) => path),
      ]),
    ])
  }

  /** Call when a view is added or deleted, or a project file changes. */
  forget(): void {
    this.#all = this.#libraries = undefined
  }

  /** The `_ViewStart` files that apply to a view, outermost first. */
  starts(path: string): string[] {
    const found = foldersAbove(path).flatMap((folder) => this.#at(`${folder}/_ViewStart.cshtml`).slice(0, 1))
    return found.filter((other) => other !== path).reverse()
  }

  /** The `_ViewImports` files that apply to a view, outermost first. Unlike a `_ViewStart`, none reaches into another project. */
  imports(view: string): { path: string; file: string }[] {
    const top = this.libraries.folderOf(view) ?? this.#root
    const found = foldersAbove(`/${relativePath(top, view)}`).flatMap((folder) =>
      this.#files.find(top, `${folder}/_ViewImports.cshtml`).slice(0, 1),
    )
    return found
      .filter((file) => file !== view)
      .map((file) => ({ path: `/${relativePath(top, file)}`, file }))
      .reverse()
  }

  find(name: string, { from = '/', locations }: Search): Found {
    const searched = searchPaths(name, from, locations)
    const localized: string[] = []
    for (const path of searched) {
      if (!isPath(name)) localized.push(...this.#localized(path), ...this.libraries.localized(path))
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
    const shared = this.libraries.at(path)
    return shared ? [shared.path] : this.#files.find(this.#root, path).map(this.pathOf)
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
