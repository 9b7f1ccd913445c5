import { posix } from 'node:path'

const IRREGULAR = /^(?!\/)|\\|\/(\.\.?)?(\/|$)/

/** The one spelling of a path: forward slashes, no `.` or `..`, a capital drive letter and no slash at the end. */
export function normalizePath(path: string): string {
  if (!IRREGULAR.test(path)) return path
  const slashed = path.replaceAll('\\', '/')
  const share = /^\/\/[^/]/.test(slashed) ? '/' : ''
  const normal = posix.normalize(slashed).replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase())
  return share + (normal.endsWith('/') && !isTop(normal) ? normal.slice(0, -1) : normal)
}

const isTop = (path: string): boolean => path.length < 4 && /^([A-Z]:)?\/$/.test(path)

export const isAbsolute = (path: string): boolean => /^([a-z]:)?[/\\]/i.test(path)

export const resolvePath = (folder: string, path: string): string =>
  normalizePath(isAbsolute(path) ? path : childOf(folder, path))

export const childOf = (folder: string, name: string): string => (isTop(folder) ? folder + name : `${folder}/${name}`)

/** The top of a drive is its own folder. */
export function folderOf(path: string): string {
  const withSlash = path.slice(0, path.lastIndexOf('/') + 1)
  return isTop(withSlash) ? withSlash : withSlash.slice(0, -1)
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

export const isInside = (folder: string, path: string): boolean => path.startsWith(childOf(folder, ''))

export const relativePath = (folder: string, path: string): string =>
  isInside(folder, path) ? path.slice(childOf(folder, '').length) : posix.relative(`/${folder}`, `/${path}`)

/** The folder itself, then each one above it. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let last = ''; folder && folder !== last; last = folder, folder = folderOf(folder)) yield folder
}
