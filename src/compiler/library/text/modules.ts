import { declare, type LibraryOptions, type LibraryType } from '../table.ts'

export type Rows = LibraryType['rows']

/** One type whose rows are in several runtime modules, each named from `src/runtime/dotnet`. */
export const declareAcross = (
  namespace: string,
  header: string,
  options: LibraryOptions,
  rowsByModule: Record<string, Rows>,
): LibraryType[] =>
  Object.entries(rowsByModule).map(([module, rows]) =>
    declare(namespace, header, { ...options, module: `dotnet/${module}` }, rows),
  )

/** The rows that `make` gives for each item. */
export const rowsFor = <T>(items: readonly T[], make: (item: T) => Rows): Rows => Object.assign({}, ...items.map(make))

export const lowerFirst = (name: string): string => name[0].toLowerCase() + name.slice(1)
