import { encode } from '../../view/output/encode.ts'
import type { View } from '../../view/view.ts'
import { errorCount, errorsOf, modelStateOf, type ModelError, type ModelState } from '../request/model-state.ts'
import { fullName, joinNames } from './field.ts'
import type { Metadata } from './metadata.ts'

/** The message to show for a field, if it has an error. */
export function firstError(view: View, name: string): string | undefined {
  const errors = errorsOf(view, name)
  return errors && (errors.find(({ ErrorMessage }) => ErrorMessage)?.ErrorMessage ?? "The value 'null' is invalid.")
}

export const messageClass = (error: string | undefined): string =>
  error === undefined ? 'field-validation-valid' : 'field-validation-error'

export const summaryClass = (view: View): string =>
  errorCount(modelStateOf(view)) ? 'validation-summary-errors' : 'validation-summary-valid'

/** The list in a summary. With no `model` it has only the errors of the model as a whole, and is absent without any. */
export function errorList(view: View, model: Metadata | null): string | undefined {
  const errors = model ? errorsInOrder(modelStateOf(view), model) : errorsOf(view, fullName(view, ''))
  const items = errors?.map(({ ErrorMessage }) => ErrorMessage && `<li>${encode(ErrorMessage)}</li>\n`).join('')
  return errors && `<ul>${items || '<li style="display:none"></li>\n'}</ul>`
}

/** In the order of the model's properties, each after its own parts, and then those of no property. */
function errorsInOrder(state: ModelState, model: Metadata): ModelError[] {
  const keys = state.entries().map(([key]) => key.toLowerCase())
  const ordered = new Set<string>()
  const visit = (name: string, { properties = [], ElementMetadata }: Metadata): void => {
    const below = keys.filter((key) => key.startsWith(name) && key !== name).map((key) => key.slice(name.length))
    if (ElementMetadata) for (const rest of below) visitPart(name, /^\[[^\]]*]/.exec(rest)?.[0], ElementMetadata)
    else if (below.length) for (const property of properties) visitPart(name, property.PropertyName, property)
    ordered.add(name)
  }
  const visitPart = (name: string, part: string | undefined, metadata: Metadata): void => {
    if (part) visit(joinNames(name, part.toLowerCase()), metadata)
  }
  visit('', model)
  return [...new Set([...ordered, ...keys])].flatMap((key) => state.get(key)?.Errors ?? [])
}
