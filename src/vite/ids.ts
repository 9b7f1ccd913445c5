import { INNER_MODULE } from '../project/module-id.ts'

/** A view as users import it. Any query but Vite's own cache keys, such as `?raw`, is left to Vite. */
export const VIEW: RegExp = /\.cshtml(?:\?(?:(?:import|[tv]=\w+)(?:&|$))+)?$/i

/** Every module that is compiled here. */
export const COMPILED: RegExp[] = [VIEW, INNER_MODULE]

export const isCompiled = (id: string): boolean => COMPILED.some((pattern) => pattern.test(id))

export const fileOf = (id: string): string => id.split('?')[0]

const PACKED = '/@cshtml/'

/** Vite puts an id into a URL as it is, where `#` and `%` would mean something else. */
export function servableId(id: string): string {
  const file = fileOf(id)
  return /[#%]/.test(file) ? PACKED + Buffer.from(file).toString('base64url') + id.slice(file.length) : id
}

/** The id as the project knows it. */
export function projectId(id: string): string {
  const file = fileOf(id)
  if (!INNER_MODULE.test(id)) return file
  return id.startsWith(PACKED)
    ? Buffer.from(file.slice(PACKED.length), 'base64url').toString() + id.slice(file.length)
    : id
}
