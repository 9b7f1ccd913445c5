import type { LibraryType } from '../table.ts'
import { htmlTypes } from './html.ts'
import { mvc5Types } from './mvc5.ts'
import { olderTypes } from './older.ts'
import { pageTypes } from './pages.ts'
import { viewDataTypes } from './view-data.ts'

export const types: LibraryType[] = [...pageTypes, ...viewDataTypes, ...htmlTypes, ...olderTypes, ...mvc5Types]
