import { TYPE, type RuntimeType } from '../dotnet/core/type.ts'
import type { View } from './view.ts'

/** `ViewDataDictionary`: a map whose keys match in any letter case. A copy has every other field of its source. */
export class ViewData extends Map<string, unknown> {
  readonly [TYPE] = viewDataType
  /** Keys as first written, by their lower case. */
  #keys = new Map<string, string>()
  /** Where `Model` is kept: the view, once the data is a view's. */
  owner: { model: unknown } = { model: null }

  override get(key: string): unknown {
    return super.get(this.#keys.get(key.toLowerCase())!)
  }

  override has(key: string): boolean {
    return this.#keys.has(key.toLowerCase())
  }

  override set(key: string, value: unknown): this {
    if (!this.has(key)) this.#keys.set(key.toLowerCase(), key)
    return super.set(this.#keys.get(key.toLowerCase())!, value)
  }

  override delete(key: string): boolean {
    return super.delete(this.#keys.get(key.toLowerCase())!) && this.#keys.delete(key.toLowerCase())
  }

  override clear(): void {
    this.#keys.clear()
    super.clear()
  }
}

export const viewDataType: RuntimeType<ViewData> = {
  name: 'Microsoft.AspNetCore.Mvc.ViewFeatures.ViewDataDictionary',
}

export function copyViewData(source: ViewData, owner = { model: source.owner.model }): ViewData {
  const copy = Object.assign(new ViewData(), source, { owner })
  for (const [key, value] of source) copy.set(key, value)
  return copy
}

export const viewDataOf = (view: View): ViewData => (view.viewData ??= inheritedData(view))

/** A layout shares the data of the view it wraps, and a partial has a copy of its caller's. */
function inheritedData(view: View): ViewData {
  const { parent } = view
  if (parent) return view.body === undefined ? copyViewData(viewDataOf(parent), view) : viewDataOf(parent)
  const data = new ViewData()
  data.owner = view
  for (const [key, value] of Object.entries(view.request.context.viewData ?? {})) data.set(key, value)
  return data
}
