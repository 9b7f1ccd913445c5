import { diskFileSystem, type Entry, type FileSystem } from '../project/files/file-system.ts'
import { isInside, relativePath } from '../project/files/paths.ts'

/** The disk, with texts that are not saved in place of their files. It sees later changes to `drafts`. */
export function withDrafts(drafts: ReadonlyMap<string, string>): FileSystem {
  return {
    ...diskFileSystem,
    read: (path) => (drafts.has(path) ? Buffer.from(drafts.get(path)!) : diskFileSystem.read(path)),
    entries(folder) {
      const found = new Map<string, Entry>(diskFileSystem.entries(folder).map((entry) => [entry.name, entry]))
      for (const path of drafts.keys()) {
        if (!isInside(folder, path)) continue
        const [name, ...deeper] = relativePath(folder, path).split('/')
        if (!found.has(name)) found.set(name, { name, isFolder: deeper.length > 0 })
      }
      return [...found.values()]
    },
  }
}
