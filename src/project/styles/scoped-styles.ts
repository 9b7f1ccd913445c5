import type { Diagnostic } from '../../compiler/diagnostics/define.ts'
import { remembered } from '../../compiler/memoize.ts'
import { readOwnSettings } from '../csharp/solution.ts'
import { folderOf, nameOf, relativePath } from '../files/paths.ts'
import type { FileStore } from '../files/store.ts'
import { sha256 } from '../on-demand.ts'
import type { ViewFinder } from '../views/finder.ts'
import { rewriteCss } from './rewrite.ts'
import { scopeOf } from './scope.ts'

export interface StyleBundle {
  /** `/<Assembly>.styles.css`, as if it were in `wwwroot`. */
  path: string
  css: string
  faults: Diagnostic[]
}

/** The `X.cshtml.css` files of an application and its libraries. */
export class ScopedStyles {
  readonly #files: FileStore
  readonly #root: string
  readonly #views: ViewFinder
  readonly #assemblies = new Map<string, string>()
  /** What views were compiled with. */
  readonly #scopes = new Map<string, string | undefined>()
  readonly #versions = new Map<string, string | undefined>()

  constructor(files: FileStore, root: string, views: ViewFinder) {
    this.#files = files
    this.#root = root
    this.#views = views
  }

  scopeOf(view: string): string | undefined {
    return remembered(this.#scopes, view, () => this.#sheetOf(view)?.scope)
  }

  /** What `asp-append-version` adds, when the path is the bundle's. */
  versionOf(path: string): string | undefined {
    if (!path.endsWith('.styles.css')) return undefined
    return remembered(this.#versions, path, () => this.#hash(path))
  }

  /** Nothing when no view has a style sheet. The libraries' rules come first. */
  bundle(): StyleBundle | undefined {
    const sheets = this.#views.all.flatMap((path) => this.#sheetOf(this.#views.fileOf(path)) ?? [])
    if (!sheets.length) return undefined
    const orderOf = ({ project, name }: Sheet): string =>
      `${project === this.#root ? 1 : 0}${project}/${name}`.toUpperCase()
    const parts = sheets
      .sort((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1))
      .map(({ path, name, scope }) => ({ name, ...rewriteCss(this.#files.read(path)!, scope) }))
    return {
      path: `/${this.#assemblyOf(this.#root)}.styles.css`,
      css: parts
        .map(({ name, css }) => `/* /${name.slice(0, -4).replaceAll('*/', '* /')}.rz.scp.css */\n${asLines(css)}`)
        .join(''),
      faults: parts.flatMap(({ fault }) => fault ?? []),
    }
  }

  /** Says whether a scope or a version that was handed out is now wrong. */
  invalidate(file: string, isEdit: boolean): boolean {
    if (isEdit && /\.cshtml$/i.test(file)) return false
    if (/\.(csproj|props|targets)$/i.test(file)) this.#assemblies.clear()
    else if (!/\.cshtml(\.css)?$/i.test(file)) return false
    const [scopes, versions] = [[...this.#scopes], [...this.#versions]]
    this.#scopes.clear()
    this.#versions.clear()
    const isRescoped = scopes.filter(([view, scope]) => this.scopeOf(view) !== scope).length > 0
    return versions.filter(([path, version]) => this.versionOf(path) !== version).length > 0 || isRescoped
  }

  #hash(path: string): string | undefined {
    const bundle = this.bundle()
    return bundle?.path === path ? sha256(bundle.css).toString('base64url') : undefined
  }

  #sheetOf(view: string): Sheet | undefined {
    const [path] = this.#files.find(folderOf(view), `${nameOf(view)}.css`)
    if (!path) return undefined
    const project = this.#views.libraries.folderOf(view) ?? this.#root
    const name = relativePath(project, path)
    return { path, project, name, scope: scopeOf(name, this.#assemblyOf(project)) }
  }

  #assemblyOf(project: string): string {
    return remembered(this.#assemblies, project, () => readOwnSettings(this.#files, project).assembly)
  }
}

interface Sheet {
  path: string
  /** The folder of its project, and its path from there. */
  project: string
  name: string
  scope: string
}

const asLines = (css: string): string => css.replace(/\r\n?/g, '\n').replace(/[^\n]$/, '$&\n')
