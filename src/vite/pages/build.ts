import { existsSync } from 'node:fs'
import type { Plugin, PluginOption, Rolldown } from 'vite'
import { childOf, resolvePath } from '../../project/files/paths.ts'
import type { Session } from '../session.ts'
import { isView, viewInputs } from './inputs.ts'
import type { SiteBuild } from './site-build.ts'

/** The bundler wants an input, though every page may be without scripts and styles. */
const NOTHING = '\0cshtml:nothing'

/** Renders the pages, and gives each to Vite as an HTML file that exists only in memory. */
export function buildPages(session: Session): Plugin[] {
  let usersPlugins: PluginOption[] = []
  let build: SiteBuild | undefined
  const applyToEnvironment: Plugin['applyToEnvironment'] = ({ name, config }) =>
    name === 'client' &&
    !config.build.lib &&
    !config.build.ssr &&
    (!!session.options.pages || viewInputs(session).length > 0)

  const first: Plugin = {
    name: 'cshtml:build-pages',
    apply: 'build',
    enforce: 'pre',
    applyToEnvironment,
    config({ plugins = [] }) {
      usersPlugins = plugins
    },
    // The time that rendering takes is no fault to be warned of.
    options: (options) => ({
      ...options,
      input: bundlerInput(session, options.input),
      checks: { bundlerTimings: false, ...options.checks },
    }),
    resolveId: {
      filter: { id: [/\.html$/, /cshtml:nothing$/] },
      handler: (id) => (id === NOTHING || build?.has(id) ? id : undefined),
    },
    load: {
      filter: { id: [/\.html$/, /cshtml:nothing$/] },
      async handler(id) {
        if (id !== NOTHING) return build?.take(id)
        const { SiteBuild } = await import('./site-build.ts')
        build = new SiteBuild(session, this)
        await build.run(usersPlugins)
        return 'export {}'
      },
    },
    generateBundle(_, bundle) {
      for (const [name, output] of Object.entries(bundle))
        if (output.type === 'chunk' && output.facadeModuleId === NOTHING) {
          delete bundle[name]
          delete bundle[`${name}.map`]
        }
      build?.startWriting()
    },
  }

  const last: Plugin = {
    name: 'cshtml:write-pages',
    apply: 'build',
    enforce: 'post',
    applyToEnvironment,
    transformIndexHtml: { order: 'post', handler: (_, context) => build?.written(context) },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        build?.finish(this, bundle)
        build = undefined
      },
    },
  }

  return [first, last]
}

/** Without the views, and without Vite's default, `index.html`, when there is none. */
function bundlerInput({ root }: Session, input: Rolldown.InputOption = []): Rolldown.InputOption {
  const index = childOf(root, 'index.html')
  const isKept = (each: string): boolean => !isView(each) && (resolvePath(root, each) !== index || existsSync(index))
  if (typeof input === 'string' || Array.isArray(input)) return [...[input].flat().filter(isKept), NOTHING]
  return Object.fromEntries([...Object.entries(input).filter(([, each]) => isKept(each)), ['cshtml-nothing', NOTHING]])
}
