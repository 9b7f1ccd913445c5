import type { LibraryType } from '../table.ts'

export const types: LibraryType[] = []
