import { encode } from '../../view/output/encode.ts'
import type { View } from '../../view/view.ts'
import { append, appendHtml } from '../html/content-builder.ts'
import { addCssClass, elementHtml, mergeAttribute, tagBuilder, type TagBuilder } from '../html/tag-builder.ts'
import { errorCount, errorsOf, modelStateOf, type ModelError, type ModelState } from '../request/model-state.ts'
import { htmlAttributesOf } from '../values.ts'
import { unnamedField } from './field-state.ts'
import { fullName, joinNames } from './field.ts'
import type { Metadata } from './metadata.ts'

/** The message to show for a field, if it has an error. */
export function firstError(view: View, name: string): string | undefined {
  const errors = errorsOf(view, name)
  return errors && (errors.find(({ ErrorMessage }) => ErrorMessage)?.ErrorMessage ?? "The value 'null' is invalid.")
}

export const messageClass = (error: string | undefined): string =>
  error === undefined ? 'field-validation-valid' : 'field-validation-error'

export function validationMessage(
  view: View,
  expression: string | null,
  message?: string | null,
  htmlAttributes?: unknown,
  tagName?: string | null,
): TagBuilder {
  const name = fullName(view, expression)
  const error = firstError(view, name)
  const tag = tagBuilder(tagName || 'span', htmlAttributesOf(htmlAttributes).entries())
  if (name) mergeAttribute(tag, 'data-valmsg-for', name)
  else if (!tag.Attributes.get('data-valmsg-for')) throw unnamedField()
  addCssClass(tag, messageClass(error))
  mergeAttribute(tag, 'data-valmsg-replace', String(!message))
  append(tag.InnerHtml, message || (error ?? ''))
  return tag
}

/** With no `model`, only the errors of the model as a whole are listed, and there is no summary without any. */
export function validationSummary(
  view: View,
  model: Metadata | null,
  message?: string | null,
  htmlAttributes?: unknown,
  headingName?: string | null,
): TagBuilder | null {
  const errors = model ? errorsInOrder(modelStateOf(view), model) : errorsOf(view, fullName(view, ''))
  if (!errors) return null
  const items = errors.map(({ ErrorMessage }) => (ErrorMessage ? `<li>${encode(ErrorMessage)}</li>\n` : '')).join('')
  const tag = tagBuilder('div', htmlAttributesOf(htmlAttributes).entries())
  addCssClass(tag, errorCount(modelStateOf(view)) ? 'validation-summary-errors' : 'validation-summary-valid')
  if (model) mergeAttribute(tag, 'data-valmsg-summary', 'true')
  if (message) appendHtml(tag.InnerHtml, `${elementHtml(headingName || 'span', [], encode(message))}\n`)
  appendHtml(tag.InnerHtml, `<ul>${items || '<li style="display:none"></li>\n'}</ul>`)
  return tag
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
