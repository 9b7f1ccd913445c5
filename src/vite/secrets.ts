import { createFilter } from '@rollup/pluginutils'
import { resolveConfig, type Plugin, type ResolvedConfig } from 'vite'
import type { Options } from '../options.ts'
import { diskFileSystem } from '../project/files/file-system.ts'
import { folderOf, foldersUpFrom, normalizePath, resolvePath } from '../project/files/paths.ts'

const MARKS_DOTNET = /\.(csproj|slnx?)$|^(appsettings\.json|web\.config|Program\.cs)$/i

const SECRET_FILES = [
  '{appsettings*,secrets,launchSettings}.json',
  '{web,web.*,app,nuget}.config',
  '*.{cs,csproj,props,targets,user,pubxml,publishsettings}',
  '*.{key,pem,pfx,p12,snk,jwk,rsa}',
  'key-*.xml',
  '*.{db,db-shm,db-wal,sqlite,sqlite3,mdf,ldf,sdf}',
  '**/{bin,obj}/{Debug,Release}/**',
  '**/App_Data/**',
]

/** Keeps the dev server from serving the settings, code and data of the ASP.NET project that it runs in. */
export function keepSecrets(options: Options): Plugin {
  return {
    name: 'cshtml:secrets',
    config: {
      order: 'post',
      async handler({ root = '.', server }) {
        const viteRoot = diskFileSystem.realPath(resolvePath(normalizePath(process.cwd()), root))
        const projects = [...foldersUpFrom(resolvePath(viteRoot, options.root ?? '.'))].filter(isDotnetFolder)
        if (!projects.length) return
        // A list of ours would replace Vite's own, which applies only when the user has none.
        const kept = server?.fs?.deny ? [] : await defaultDenyList(viteRoot)
        return { server: { fs: { deny: [...kept, ...SECRET_FILES, ...projects.flatMap(outputFolders)] } } }
      },
    },
  }
}

const matchers = new WeakMap<ResolvedConfig, (file: string) => boolean>()

/** Whether a deny list has the file: ours, and Vite's or the user's. */
export function isSecret(config: ResolvedConfig, file: string): boolean {
  if (!matchers.has(config)) {
    const patterns = config.server.fs.deny.map((each) => (each.includes('/') ? each : `**/${each}`).toLowerCase())
    matchers.set(config, patterns.length ? createFilter(patterns, null, { resolve: false }) : () => false)
  }
  return matchers.get(config)!(file.toLowerCase())
}

const isDotnetFolder = (folder: string): boolean =>
  diskFileSystem.entries(folder).some(({ name }) => MARKS_DOTNET.test(name))

const defaultDenyList = async (root: string): Promise<string[]> =>
  (await resolveConfig({ root, configFile: false, envDir: false, publicDir: false, logLevel: 'silent' }, 'serve'))
    .server.fs.deny

/** Those of the project, and of the projects inside and beside it. */
function outputFolders(project: string): string[] {
  const literal = (path: string): string => path.replace(/[()[\]{}*?!+@|]/g, '\\$&')
  return [folderOf(project), project].map((folder) => `${literal(folder)}/*/{bin,obj}/**`)
}
