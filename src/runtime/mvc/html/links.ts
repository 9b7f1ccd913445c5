import { required } from '../../dotnet/core/errors.ts'
import { htmlAttributesOf } from '../values.ts'
import { append } from './content-builder.ts'
import { tagBuilder, type TagBuilder } from './tag-builder.ts'

/** `Html.ActionLink` and `Html.RouteLink`. */
export function link(text: string | null, url: string | null, htmlAttributes: unknown): TagBuilder {
  const tag = tagBuilder('a', [...htmlAttributesOf(htmlAttributes).entries(), ['href', url]])
  append(tag.InnerHtml, required(text, 'linkText'))
  return tag
}
