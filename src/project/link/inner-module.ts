import type { Link } from '../../compiler/analyze/bound.ts'
import type { Links, ModuleScope } from '../../compiler/emit/links.ts'
import { emitModule } from '../../compiler/emit/module.ts'
import type { ViewCode } from '../application.ts'
import { folderOf, resolvePath } from '../files/paths.ts'
import { layoutCode } from './layouts.ts'
import { hasLayouts } from './linker.ts'
import { sharesModel } from './models.ts'
import { partialTemplate } from './partials.ts'
import type { Site } from './site.ts'
import { slotTemplate } from './slots.ts'

export type Emitted = Pick<ReturnType<typeof emitModule>, 'code' | 'map'>

/** The body of a view, or a unit. */
export function emitInner(site: Site): Emitted {
  const { linker, checker, code, isAsync } = site
  const view = code.path === undefined ? undefined : code
  const links: Links = {
    isAsync,
    reflectsModel: view && sharesModel(checker.graph, view),
    runtime: linker.app.setup.runtime,
    unit: (id, isUnitAsync) => linker.unitId(linker.app.unit(id)!, checker.graph, isUnitAsync),
    resolve: (link, scope) => resolve(site, link, scope),
    footer: (scope) => (view ? footer(site, view, scope) : ''),
  }
  return emitModule(code.bound, links)
}

function resolve(site: Site, link: Link, scope: ModuleScope): string {
  const { request } = link
  switch (request.kind) {
    case 'view':
      return partialTemplate(site, scope, link, request)
    case 'slot':
      return slotTemplate(site, link, request.action)
    case 'import': {
      const { specifier, from, name } = request
      const folder = from ? folderOf(from.path) : site.linker.app.setup.viteRoot
      return scope.importFrom(/^\.\.?(\/|$)/.test(specifier) ? resolvePath(folder, specifier) : specifier, name)
    }
  }
}

function footer(site: Site, view: ViewCode, scope: ModuleScope): string {
  const { graph } = site.checker
  if (!hasLayouts(graph, view)) return ''
  return `export function run(view) {\n  return ${layoutCode(site, scope, graph.edges(view).layout, 'render(view)')}\n}\n`
}
