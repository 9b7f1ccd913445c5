import { required } from '../../dotnet/core/errors.ts'
import { encode } from '../../view/output/encode.ts'
import { htmlAttributesOf } from '../values.ts'
import { elementHtml } from './tag-builder.ts'

/** `Html.ActionLink` and `Html.RouteLink`. */
export const linkHtml = (text: string | null, url: string | null, htmlAttributes: unknown): string =>
  elementHtml('a', [...htmlAttributesOf(htmlAttributes).entries(), ['href', url]], encode(required(text, 'linkText')))
