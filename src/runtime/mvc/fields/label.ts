import type { View } from '../../view/view.ts'
import { append } from '../html/content-builder.ts'
import { mergeAttributes, sanitizedId, tagBuilder, tagHtml, type TagBuilder } from '../html/tag-builder.ts'
import { htmlAttributesOf } from '../values.ts'
import { fullName, type Field } from './field.ts'

export const fieldId = (view: View, name: string | null): string => sanitizedId(fullName(view, name))

/** `Html.DisplayNameFor`. */
export const labelText = ({ Name, Metadata }: Field): string =>
  Metadata.DisplayName ?? Metadata.PropertyName ?? Name.slice(Name.lastIndexOf('.') + 1)

export function label(view: View, field: Field, text?: string | null, htmlAttributes?: unknown): TagBuilder {
  const tag = tagBuilder('label', [['for', fieldId(view, field.Name)]])
  mergeAttributes(tag, htmlAttributesOf(htmlAttributes).entries(), true)
  append(tag.InnerHtml, text ?? labelText(field))
  return tag
}

/** A label with no text and no field is left out. */
export function labelHtml(view: View, field: Field, text?: string | null, htmlAttributes?: unknown): string {
  const html = tagHtml(label(view, field, text, htmlAttributes))
  return html === '<label for=""></label>' ? '' : html
}
