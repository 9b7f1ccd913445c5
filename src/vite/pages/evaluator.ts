import {
  createRunnableDevEnvironment,
  resolveConfig,
  type Plugin,
  type PluginOption,
  type ResolvedConfig,
  type RunnableDevEnvironment,
} from 'vite'

async function flatten(option: PluginOption): Promise<unknown[]> {
  const found = await option
  return Array.isArray(found) ? (await Promise.all(found.map(flatten))).flat() : [found]
}

/** The build has configured the plugin already, and runs its other hooks. */
const moduleHooksOf = ({ name, enforce, applyToEnvironment, resolveId, load, transform }: Plugin): Plugin => ({
  name,
  enforce,
  applyToEnvironment,
  resolveId,
  load,
  transform,
})

/** Where a build runs views and data files: as under the dev server, with the user's plugins, aliases and variables. */
export async function createEvaluator(
  build: ResolvedConfig,
  usersPlugins: PluginOption[],
): Promise<RunnableDevEnvironment> {
  const own = new Set(await flatten(usersPlugins))
  const { root, base, mode, envDir, envPrefix, define, publicDir, cacheDir, css, json, logger, rawAssetsInclude } =
    build
  const { alias, tsconfigPaths, preserveSymlinks, extensions, dedupe } = build.resolve
  const config = await resolveConfig(
    {
      root,
      base,
      mode,
      envDir,
      envPrefix,
      define,
      publicDir,
      cacheDir,
      json,
      css: { ...css, devSourcemap: undefined },
      configFile: false,
      customLogger: logger,
      assetsInclude: rawAssetsInclude,
      resolve: { alias, tsconfigPaths, preserveSymlinks, extensions, dedupe },
      // Vite's own plugins would start only with the browser's environment, and there is none.
      server: { perEnvironmentStartEndDuringDev: true },
      ssr: { noExternal: build.ssr.noExternal, external: build.ssr.external },
      plugins: build.plugins.filter((plugin) => own.has(plugin)).map(moduleHooksOf),
    },
    'serve',
  )
  const environment = createRunnableDevEnvironment('ssr', config, { hot: false })
  await environment.init()
  await environment.pluginContainer.buildStart()
  return environment
}
