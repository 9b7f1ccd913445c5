import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { childOf, normalizePath } from './paths.ts'

export interface Entry {
  name: string
  isFolder: boolean
  isLink?: boolean
}

/** Paths are absolute, as `normalizePath` spells them. */
export interface FileSystem {
  read(path: string): Uint8Array | undefined
  /** Empty for a folder that does not exist. */
  entries(folder: string): Entry[]
  /** The path with symbolic links followed; itself when it does not exist. */
  realPath(path: string): string
}

export const diskFileSystem: FileSystem = {
  read: (path) => unless(MISSING, () => readFileSync(path)),
  entries: (folder) =>
    unless(CLOSED, () => readdirSync(folder, { withFileTypes: true }))?.flatMap((found) => entryOf(folder, found)) ??
    [],
  realPath: (path) => normalizePath(unless(CLOSED, () => realpathSync.native(path)) ?? path),
}

const MISSING = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG']
const CLOSED = [...MISSING, 'EACCES', 'EPERM']

function entryOf(folder: string, found: Dirent): Entry[] {
  const { name } = found
  if (!found.isSymbolicLink()) return [{ name, isFolder: found.isDirectory() }]
  const target = unless(CLOSED, () => statSync(childOf(folder, name)))
  return target ? [{ name, isFolder: target.isDirectory(), isLink: true }] : []
}

function unless<T>(codes: string[], action: () => T): T | undefined {
  try {
    return action()
  } catch (error) {
    if (!codes.includes((error as NodeJS.ErrnoException).code ?? '')) throw error
  }
}
