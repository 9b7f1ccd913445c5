import { isInside, relativePath } from '../files/paths.ts'
import type { FileStore } from '../files/store.ts'

export interface LibraryView {
  /** From its library's folder, which is also its path in the application. */
  path: string
  file: string
}

export const CULTURE: RegExp = /\.[a-z]{2,3}(-[a-z\d]{2,8})*(?=\.cshtml$)/i

/** The views that the Razor class libraries of an application add to it. Of two with one path, the first counts. */
export class LibraryViews {
  readonly #folders: string[]
  readonly #byPath = new Map<string, LibraryView>()
  readonly #localized = new Map<string, string[]>()

  constructor(files: FileStore, root: string, folders: string[]) {
    this.#folders = folders.toSorted((a, b) => b.length - a.length)
    for (const folder of folders)
      for (const file of files.list(folder, '.cshtml')) {
        const path = `/${relativePath(folder, file)}`
        const isTaken = this.at(path) || files.find(root, path).length > 0
        if (!isTaken && this.folderOf(file) === folder) this.#add({ path, file })
      }
  }

  get all(): LibraryView[] {
    return [...this.#byPath.values()]
  }

  at(path: string): LibraryView | undefined {
    return this.#byPath.get(path.toLowerCase())
  }

  /** The versions of a view for particular cultures. */
  localized(path: string): string[] {
    return this.#localized.get(path.toLowerCase()) ?? []
  }

  /** The library that a file is in. */
  folderOf(file: string): string | undefined {
    return this.#folders.find((folder) => isInside(folder, file))
  }

  #add(view: LibraryView): void {
    this.#byPath.set(view.path.toLowerCase(), view)
    const plain = view.path.replace(CULTURE, '')
    if (plain !== view.path) this.#localized.set(plain.toLowerCase(), [...this.localized(plain), view.path])
  }
}
