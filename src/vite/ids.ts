import { INNER_MODULE } from '../project/module-id.ts'

/** A view as users import it. Any query but Vite's own cache keys, such as `?raw`, is left to Vite. */
export const VIEW: RegExp = /\.cshtml(?:\?(?:(?:import|[tv]=\w+)(?:&|$))+)?$/i

/** Every module that is compiled here. */
export const COMPILED: RegExp[] = [VIEW, INNER_MODULE]

export const isCompiled = (id: string): boolean => COMPILED.some((pattern) => pattern.test(id))

export const fileOf = (id: string): string => id.split('?')[0]

/** The id as the project knows it. */
export const projectId = (id: string): string => (INNER_MODULE.test(id) ? id : fileOf(id))
