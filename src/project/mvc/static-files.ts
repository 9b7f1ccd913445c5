import { remembered } from '../../compiler/memoize.ts'
import { childOf } from '../files/paths.ts'
import type { FileStore } from '../files/store.ts'
import { createFilter, sha256 } from '../on-demand.ts'

/** The files of `wwwroot`. Their paths start with a slash, and match in exact case as they do on Linux. */
export class StaticFiles {
  readonly folder: string
  readonly #files: FileStore
  readonly #versions = new Map<string, string | undefined>()

  constructor(files: FileStore, root: string) {
    this.#files = files
    this.folder = childOf(root, 'wwwroot')
  }

  /** Patterns match in any letter case, and only `*` and `**` have a meaning in them. */
  matching(include: string[], exclude: string[]): string[] {
    const globs = (patterns: string[]): string[] =>
      patterns
        .map((pattern) =>
          pattern
            .toLowerCase()
            .replace(/^[~/]+/, '')
            .replace(/[()[\]{}!?+@]/g, '[$&]'),
        )
        .filter(Boolean)
    if (globs(include).length === 0) return []
    const matches = createFilter(globs(include), globs(exclude), { resolve: false })
    const paths = this.#files.list(this.folder, '').map((path) => path.slice(this.folder.length))
    return paths.filter((path) => matches(path.slice(1).toLowerCase())).sort(comparePaths)
  }

  versionOf(path: string): string | undefined {
    return remembered(this.#versions, path, () => this.#hash(path))
  }

  /** Says whether a version that was handed out is now wrong. */
  invalidate(file: string): boolean {
    const path = file.slice(this.folder.length)
    const before = this.#versions.get(path)
    return this.#versions.delete(path) && this.versionOf(path) !== before
  }

  #hash(path: string): string | undefined {
    const exists = this.#files.find(this.folder, path).includes(this.folder + path)
    const bytes = exists ? this.#files.system.read(this.folder + path) : undefined
    return bytes && sha256(bytes).toString('base64url')
  }
}

const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b))

/** Files nearer to the top come first, and a name counts before its extension. */
function comparePaths(a: string, b: string): number {
  const [left, right] = [a, b].map((path) => path.replace(/\.[^./]*$/, '').split('/'))
  const at = left.findIndex((name, i) => name !== right[i])
  return left.length - right.length || (at < 0 ? compareText(a, b) : compareText(left[at], right[at]))
}
