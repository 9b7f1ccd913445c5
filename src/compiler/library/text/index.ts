import type { LibraryType } from '../table.ts'
import { chars } from './chars.ts'
import { stringBuilder } from './string-builder.ts'
import { strings } from './strings.ts'

export const types: LibraryType[] = [...strings, ...chars, stringBuilder]
