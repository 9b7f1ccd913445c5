import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { diskFileSystem } from '../project/files/file-system.ts'
import { relativePath } from '../project/files/paths.ts'
import { UsageError } from './usage.ts'

export const currentFolder = (): string => diskFileSystem.realPath(process.cwd())

/** A path as the user would type it. */
export const shownPath = (path: string): string => relativePath(currentFolder(), path) || '.'

export function existingFolder(given: string): string {
  const found = statSync(given, { throwIfNoEntry: false })
  if (!found?.isDirectory()) throw new UsageError(`'${given}' ${found ? 'is not a folder' : 'does not exist'}.`)
  return diskFileSystem.realPath(resolve(given))
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`
