import { folderOf, relativePath } from '../files/paths.ts'
import type { FileStore } from '../files/store.ts'
import { createFilter } from '../on-demand.ts'
import type { ProjectSettings } from './settings.ts'

/** The path of a file of MVC 5's shared `@helper`s from the project's `App_Code`, if it is one. */
export const helperPath = (folder: string, path: string): string | undefined =>
  /^App_Code\/(.+\.cshtml)$/i.exec(relativePath(folder, path))?.[1]

/** The `.cs` files that a project compiles, and its files of helpers. */
export function sourcePaths(files: FileStore, { folder, compile, compilesFolder }: ProjectSettings): string[] {
  const paths = new Set(compilesFolder ? files.list(folder, '.cs') : [])
  for (const { pattern, removes } of compile)
    for (const path of matching(files, pattern, '.cs')) paths[removes ? 'delete' : 'add'](path)
  return [...paths, ...files.find(folder, 'App_Code', 'folder').flatMap((each) => files.list(each, '.cshtml'))]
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
