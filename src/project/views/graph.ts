import { posix } from 'node:path'
import { LAYOUT } from '../../compiler/analyze/views/flow/summary.ts'
import type { Case } from '../../compiler/analyze/views/flow/values.ts'
import type { ViewRequest } from '../../compiler/analyze/views/links.ts'
import { isPath, isRelativePath, rootedName } from '../../runtime/view/names.ts'
import type { Application, Code, ViewCode } from '../application.ts'
import { choose, pathsOf, type Choice } from './choice.ts'
import type { Search } from './finder.ts'
import { isPartialFile, isStartFile, locationsFor, SHARED } from './places.ts'
import { registeredIn } from './registered.ts'

/** Where the names in one piece of code lead. */
export interface Edges {
  calls: Map<ViewRequest, Choice>
  /** Of a view that starts with no layout. */
  layout: Choice
  /** Equal for equal edges. */
  key: string
}

type Name = Omit<Case, 'when'>

const NO_LAYOUT: Name[] = [{ constant: null }]

export const ownLookup = (code: Code): string => (code.path ? posix.dirname(code.path) : SHARED)

/** What views reach, when names are looked up from one folder. It is made anew after any change. */
export class Graph {
  readonly app: Application
  readonly lookup: string
  readonly #edges = new Map<Code, Edges>()
  readonly #successors = new Map<Code, Code[]>()
  readonly #closures = new Map<Code, Set<Code>>()

  constructor(app: Application, lookup: string) {
    this.app = app
    this.lookup = lookup
  }

  search(from: string | undefined, isLayout: boolean): Search {
    const { before, after } = registeredIn(this.app.csharp)
    const custom = { before: [...(this.app.setup.options.viewLocations ?? []), ...before], after }
    return { from, isLayout, locations: locationsFor(this.lookup, from, custom) }
  }

  edges(code: Code): Edges {
    if (!this.#edges.has(code)) {
      const calls = this.#calls(code)
      const hasLayout = code.path !== undefined && !isStartFile(code.path)
      const layout = hasLayout ? this.#layoutChoice(code, NO_LAYOUT) : { known: [] }
      let key: string | undefined
      this.#edges.set(code, {
        calls,
        layout,
        get key() {
          return (key ??= JSON.stringify([...calls.values(), layout]))
        },
      })
    }
    return this.#edges.get(code)!
  }

  /** The code itself, and every view and unit that it can run. */
  closure(code: Code): Set<Code> {
    if (!this.#closures.has(code)) {
      const reached = new Set([code, ...this.app.unitsOf(code)])
      for (const each of reached) for (const next of this.#next(each)) reached.add(next)
      this.#closures.set(code, reached)
    }
    return this.#closures.get(code)!
  }

  viewsOf = (choice: Choice): ViewCode[] => pathsOf(choice).map((path) => this.app.view(path))

  /** The `_ViewStart` files that run before a view that is rendered whole. */
  starts(view: ViewCode): ViewCode[] {
    if (isPartialFile(view.path)) return []
    return this.app.finder.starts(view.path).map((path) => this.app.view(path))
  }

  /** The value of `Layout` before any code runs. */
  firstLayout(view: ViewCode): string | null {
    const applies = !isPartialFile(view.path) && !this.starts(view).length && !isLayout(view)
    return (applies && this.app.setup.options.defaultLayout) || null
  }

  /** The layouts of a view that is rendered whole. */
  pageLayout(view: ViewCode): Choice {
    const inherited = this.starts(view).reduce(
      (names: Name[], start) => this.#layoutNames(start, names).flatMap((name) => handedOn(name, start.path)),
      [{ constant: this.firstLayout(view) }],
    )
    return this.#layoutChoice(view, inherited)
  }

  /** All the code that rendering a view whole can run. */
  pageClosure(view: ViewCode): Set<Code> {
    const roots = [view, ...this.starts(view), ...this.viewsOf(this.pageLayout(view))]
    return new Set(roots.flatMap((root) => [...this.closure(root)]))
  }

  /** Units are listed at any depth where a closure first meets them, so a unit adds only the views it calls. */
  #next(code: Code): Code[] {
    if (!this.#successors.has(code)) {
      const { calls, layout } = this.edges(code)
      const units = code.path === undefined ? [] : this.app.unitsOf(code)
      this.#successors.set(code, [...units, ...[...calls.values(), layout].flatMap(this.viewsOf)])
    }
    return this.#successors.get(code)!
  }

  #calls(code: Code): Map<ViewRequest, Choice> {
    const byRequest = new Map<ViewRequest, { names: Name[]; isInSection: boolean }>()
    for (const { request, name, isInSection } of code.summary.calls) {
      const names = [...(byRequest.get(request)?.names ?? []), ...name.map((each) => ({ ...each, when: undefined }))]
      byRequest.set(request, { names, isInSection })
    }
    return new Map(
      [...byRequest].map(([request, { names, isInSection }]) => {
        const choice = choose(this.app.finder, names, this.callSearch(code, request))
        return [request, isInSection ? this.#fromLayouts(code, request, names, choice) : choice]
      }),
    )
  }

  callSearch(code: Code, { folder }: ViewRequest): Search {
    const isOwn = code.path === undefined && code.unit.home !== 'module'
    const search = this.search(isOwn ? this.app.finder.pathOf(code.bound.file.path) : code.path, false)
    return { ...search, locations: search.locations.map((each) => each.split('{0}').join(`${folder}{0}`)) }
  }

  /** In a section, a relative path is taken from the layout that runs it, which only the render knows. */
  #fromLayouts(code: Code, request: ViewRequest, names: Name[], own: Choice): Choice {
    const relative = names.flatMap(({ constant }) =>
      typeof constant === 'string' && isRelativePath(constant) ? constant : [],
    )
    if (!relative.length) return own
    const choice = choose(this.app.finder, names, { ...this.callSearch(code, request), from: undefined })
    return pathsOf(choice).every((path) => pathsOf(own).includes(path)) ? own : choice
  }

  #layoutChoice(view: ViewCode, inherited: Name[]): Choice {
    return choose(this.app.finder, this.#layoutNames(view, inherited), this.search(view.path, true))
  }

  #layoutNames(view: ViewCode, inherited: Name[]): Name[] {
    const own: Name[] = view.summary.outputs.get(LAYOUT) ?? [{ subject: LAYOUT }]
    const byUnits = this.app.unitsOf(view).flatMap(({ summary }) => summary.outputs.get(LAYOUT) ?? [])
    return [
      ...own.flatMap((name) => (name.subject === LAYOUT ? inherited : name)),
      ...byUnits.filter(({ subject }) => subject !== LAYOUT),
    ]
  }
}

/** It calls what only a layout can. */
export const isLayout = ({ summary }: Code): boolean =>
  (['render', 'ask', 'ignore', 'body'] as const).some((action) => summary.actions.has(action))

/** A name as a `_ViewStart` hands it on. */
function handedOn(name: Name, start: string): Name[] {
  const { constant, subject, prefix = '' } = name
  if (subject === undefined) return [{ constant: rootedName(typeof constant === 'string' ? constant : null, start) }]
  if (!prefix || isPath(prefix)) return [name]
  const rooted = rootedName(`${prefix}.cshtml`, start).replace(/\.cshtml$/, '')
  return [name, { ...name, prefix: rooted }]
}
