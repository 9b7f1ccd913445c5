import { encode } from '../../view/output/encode.ts'
import type { View } from '../../view/view.ts'
import { append, appendHtml } from '../html/content-builder.ts'
import { addCssClass, elementHtml, mergeAttribute, tagBuilder, type TagBuilder } from '../html/tag-builder.ts'
import { htmlAttributesOf } from '../values.ts'
import { errorList, firstError, messageClass, summaryClass } from './errors.ts'
import { unnamedField } from './field-state.ts'
import { fullName } from './field.ts'
import type { Metadata } from './metadata.ts'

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

export function validationSummary(
  view: View,
  model: Metadata | null,
  message?: string | null,
  htmlAttributes?: unknown,
  headingName?: string | null,
): TagBuilder | null {
  const list = errorList(view, model)
  if (!list) return null
  const tag = tagBuilder('div', htmlAttributesOf(htmlAttributes).entries())
  addCssClass(tag, summaryClass(view))
  if (model) mergeAttribute(tag, 'data-valmsg-summary', 'true')
  if (message) appendHtml(tag.InnerHtml, `${elementHtml(headingName || 'span', [], encode(message))}\n`)
  appendHtml(tag.InnerHtml, list)
  return tag
}
