import type { Plugin, ViteDevServer } from 'vite'
import { childOf, isInside, resolvePath } from '../project/files/paths.ts'
import { isSkippedFolder, type FileStore } from '../project/files/store.ts'
import type { Project } from '../project/project.ts'
import { fileOf, VIEW } from './ids.ts'
import type { Session } from './session.ts'

const SOURCE_ENDINGS = ['.cshtml', '.cs', '.resx']

/**
 * Has the dev server and `vite build --watch` watch all that a view was compiled from, and the folders where a new
 * file, such as a nearer layout, would change it.
 */
export function watchInputs(session: Session): Plugin {
  const watched = new Set<string>()
  const isNew = (path: string): boolean => !watched.has(path) && Boolean(watched.add(path))
  let server: ViteDevServer | undefined

  session.onLoad.push(({ context, id, compiled, project }) => {
    if (!context.meta.watchMode || !VIEW.test(id)) return
    const { mode, config } = context.environment
    const folders = projectFolders(project, fileOf(id)).filter(isNew)
    const files = compiled.dependencies.filter(isNew)
    if (mode === 'dev') {
      // `addWatchFile` would update a module even when its output is the same.
      const outside = [...folders, ...files].filter((path) => !isInside(session.root, childOf(path, '')))
      if (outside.length) server?.watcher.add(outside)
    } else {
      const outDir = resolvePath(session.root, config.build.outDir)
      for (const path of [...folders.flatMap((folder) => sourcesIn(session.files, folder, outDir)), ...files])
        context.addWatchFile(path)
    }
  })

  return {
    name: 'cshtml:watch',
    configureServer(started) {
      server = started
    },
    buildStart: () => watched.clear(),
    async watchChange(file) {
      if (!server) await session.update(file)
    },
  }
}

function projectFolders(project: Project, view: string): string[] {
  return project.applicationOf(view).csharp.solution.projects.map(({ folder }) => folder)
}

/** What in a folder is or holds a source. A folder is watched to any depth, so one with the output in it would loop. */
function sourcesIn(files: FileStore, folder: string, outDir: string): string[] {
  return files.entries(folder).flatMap(({ name, isFolder }) => {
    const path = childOf(folder, name)
    if (!isFolder) return SOURCE_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending)) ? [path] : []
    if (isSkippedFolder(name) || path === outDir) return []
    if (isInside(path, outDir)) return sourcesIn(files, path, outDir)
    return SOURCE_ENDINGS.some((ending) => files.list(path, ending).length) ? [path] : []
  })
}
