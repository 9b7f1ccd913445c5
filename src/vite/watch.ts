import type { Plugin, ViteDevServer } from 'vite'
import { isInside } from '../project/files/paths.ts'
import type { Session } from './session.ts'

/** Has the dev server and `vite build --watch` watch all that a view was compiled from. */
export function watchInputs(session: Session): Plugin {
  const watched = new Set<string>()
  let server: ViteDevServer | undefined

  session.onLoad.push((context, _, { dependencies }) => {
    if (!context.meta.watchMode) return
    for (const path of withViewFolders(dependencies)) {
      // Under the dev server, `addWatchFile` would update a module even when its output is the same.
      if (context.environment.mode !== 'dev') context.addWatchFile(path)
      else if (!isInside(session.root, path) && !watched.has(path)) server?.watcher.add(path)
      watched.add(path)
    }
  })

  return {
    name: 'cshtml:watch',
    configureServer(started) {
      server = started
      watched.clear()
    },
    async watchChange(file) {
      if (!server) await session.update(file)
    },
  }
}

/** A file that does not exist yet, such as a nearer layout, is seen only by watching the folder. */
function withViewFolders(files: string[]): Set<string> {
  const folders = files.flatMap((file) => /^.*\/(?:Views|Pages|Areas)(?=\/)/i.exec(file) ?? [])
  return new Set([...files, ...folders])
}
