import type { ViewData } from '../../view/view-data.ts'
import type { View } from '../../view/view.ts'
import { CaselessMap } from '../caseless.ts'

export interface ModelError {
  ErrorMessage: string
}

export interface ModelStateEntry {
  Errors: ModelError[]
}

/** `ModelStateDictionary`. */
export type ModelState = CaselessMap<ModelStateEntry>

declare module '../../view/view.ts' {
  interface Request {
    modelState?: ModelState
  }
}

export function modelStateOf({ request }: View): ModelState {
  if (request.modelState) return request.modelState
  const state: ModelState = (request.modelState = new CaselessMap())
  const given = Object.entries(request.context.modelState ?? {}).sort(([a], [b]) => compareKeys(a, b))
  for (const [key, messages] of given) for (const message of messages) addModelError(state, key, message)
  return state
}

/** Data that is no view's has no errors. */
export const modelStateOfData = ({ owner }: ViewData): ModelState =>
  'request' in owner ? modelStateOf(owner as View) : new CaselessMap()

const stepsOf = (key: string): string[] => key.toUpperCase().match(/\[?[^.[]+/g) ?? []

/** ASP.NET keeps the keys in a tree and lists it level by level, with shorter names first. */
function compareKeys(a: string, b: string): number {
  const [left, right] = [stepsOf(a), stepsOf(b)]
  const at = left.findIndex((step, i) => step !== right[i])
  if (left.length !== right.length || at < 0) return left.length - right.length
  return left[at].length - right[at].length || (left[at] < right[at] ? -1 : 1)
}

export function addModelError(state: ModelState, key: string, ErrorMessage: string): void {
  if (!state.has(key)) state.set(key, { Errors: [] })
  state.get(key)!.Errors.push({ ErrorMessage })
}

export const errorCount = (state: ModelState): number =>
  state.entries().reduce((count, [, { Errors }]) => count + Errors.length, 0)

/** The errors of a field, if it has any. */
export function errorsOf(view: View, name: string): ModelError[] | undefined {
  const { modelState, context } = view.request
  const errors = (modelState ?? context.modelState) && modelStateOf(view).get(name)?.Errors
  return errors?.length ? errors : undefined
}
