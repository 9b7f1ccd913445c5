import { thread } from '../dotnet/core/ambient.ts'
import { isPath, searchPaths } from './names.ts'

/** The views that the build found for a name that is computed, or that has a file for some cultures. */
export interface Candidates<T> {
  /** By their paths in lower case. */
  views: ReadonlyMap<string, T>
  locations: readonly string[]
}

/** A relative path is taken from each of `from` in turn. */
export function chooseView<T>(candidates: Candidates<T>, name: string | null | undefined, ...from: string[]): T | null {
  if (!name) return null
  const paths = from.flatMap((file) => searchPaths(name, file, candidates.locations))
  for (const path of isPath(name) ? paths : paths.flatMap(localized)) {
    const view = candidates.views.get(path.toLowerCase())
    if (view) return view
  }
  return null
}

/** `_Menu.fr-CA.cshtml`, `_Menu.fr.cshtml`, `_Menu.cshtml`. */
function localized(path: string): string[] {
  const parts = (thread.ambient.culture ?? 'en-US').split('-')
  const cultures = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'))
  return [...cultures.map((culture) => path.replace(/(?=\.cshtml$)/i, () => `.${culture}`)), path]
}
