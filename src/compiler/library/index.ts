import { types as collections } from './collections/index.ts'
import { types as core } from './core/index.ts'
import { types as dates } from './dates/index.ts'
import { types as mvc } from './mvc/index.ts'
import { types as numbers } from './numbers/index.ts'
import type { LibraryType } from './table.ts'
import { types as text } from './text/index.ts'
import { types as views } from './views/index.ts'

export const library: LibraryType[] = [...core, ...numbers, ...text, ...dates, ...collections, ...views, ...mvc]
