import { Imports } from '../../compiler/emit/imports.ts'
import type { ModuleScope } from '../../compiler/emit/links.ts'
import { quote } from '../../compiler/quote.ts'
import type { PageInfo } from '../../runtime/view/view.ts'
import type { ViewCode } from '../application.ts'
import type { Description } from '../description.ts'
import { layoutCode } from './layouts.ts'
import { onlyPath, runnerOf, type Site } from './site.ts'
import { fixedLayout } from './start.ts'

/** The module that users import. */
export function emitPage(site: Site, view: ViewCode, { path, route, sections, layouts }: Description): string {
  const { base, options, runtime } = site.linker.app.setup
  const scope = new Imports(runtime)
  const needsRoute = [...site.checker.graph.pageClosure(view)].some((code) => code.path && code.needsRequest)
  const info: Partial<PageInfo> = {
    path,
    route: needsRoute ? route : undefined,
    base: base === '/' ? undefined : base,
    unicode: options.encode === 'unicode' || undefined,
  }
  const open = opening(site, scope, view)
  const args = [
    literal(info),
    `(view) => ${layoutCode(site, scope, site.checker.graph.pageLayout(view), 'open(view)')}`,
  ]
  if (!site.isAsync) args.push(runnerOf(site, scope, view, site.isChecked), loneSection(site, scope))
  const create = scope.runtime('view/page', site.isAsync ? 'createAsyncPage' : 'createPage')
  return [
    scope.header(),
    `const open = ${open}`,
    `export default /* @__PURE__ */ ${create}(${args.join(', ')})`,
    `export const sections = ${literal(sections)}`,
    `export const layouts = ${literal(layouts)}\n`,
  ].join('\n')
}

const literal = (data: unknown): string =>
  JSON.stringify(data).replace(/"(?:[^"\\]|\\.)*"/g, (text) => quote(JSON.parse(text) as string))

function loneSection({ isChecked }: Site, scope: ModuleScope): string {
  const content = isChecked ? `${scope.runtime('view/sections', 'loneSection')}(view, key)` : 'view["$" + key]'
  return `(view, key) => (open(view), ${content})`
}

/** A function that runs the `_ViewStart` files and then the view. */
function opening(site: Site, scope: ModuleScope, view: ViewCode): string {
  const { linker, checker, isAsync, isChecked } = site
  const { graph } = checker
  const renderOf = (each: ViewCode): string =>
    scope.importFrom(linker.viewId(each, graph, { isAsync, isChecked }), 'render')
  const starts = graph.starts(view)
  const readers = [...starts, view].flatMap((each) => [each, ...linker.app.unitsOf(each)])
  const isLayoutRead = !onlyPath(graph.pageLayout(view)) || readers.some(({ summary }) => summary.readsLayout)
  const setLayout = (name: string | null, rest: string): string =>
    isLayoutRead ? `(view) => (view.layout = ${literal(name)}, (${rest})(view))` : rest
  const code = starts.reduceRight((rest, start) => {
    const fixed = fixedLayout(start)
    if (fixed !== undefined) return setLayout(fixed, rest)
    return `(view) => ${scope.runtime('view/start', 'afterStart')}(${renderOf(start)}, ${quote(start.path)}, view, ${rest})`
  }, renderOf(view))
  const first = graph.firstLayout(view)
  return first ? setLayout(first, code) : code
}
