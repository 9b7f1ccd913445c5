import { createFilter } from '@rollup/pluginutils'
import { folderOf } from '../files/paths.ts'
import type { FileStore } from '../files/store.ts'
import type { ProjectSettings } from './settings.ts'

/** The `.cs` files that a project compiles. */
export function sourcePaths(files: FileStore, { folder, compile, compilesFolder }: ProjectSettings): string[] {
  const paths = new Set(compilesFolder ? files.list(folder, '.cs') : [])
  for (const { pattern, removes } of compile)
    for (const path of matching(files, pattern, '.cs')) paths[removes ? 'delete' : 'add'](path)
  return [...paths]
}

/** The files with a suffix that an absolute pattern of MSBuild's stands for. */
export function matching(files: FileStore, pattern: string, suffix: string): string[] {
  const wildcard = pattern.search(/[*?]/)
  if (wildcard < 0) return pattern.toLowerCase().endsWith(suffix) ? files.locate(pattern) : []
  const base = folderOf(pattern.slice(0, wildcard))
  const matches = createFilter(pattern.slice(base.length + 1).toLowerCase(), null, { resolve: false })
  const listed = files.locate(base, 'folder').flatMap((folder) => files.list(folder, suffix))
  return listed.filter((path) => matches(path.slice(base.length + 1).toLowerCase()))
}
