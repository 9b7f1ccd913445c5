import { toText } from '../../dotnet/core/text.ts'
import { TYPE, type Ref, type RuntimeType } from '../../dotnet/core/type.ts'
import { toHtml } from '../../view/output/encode.ts'
import { HTML_CONTENT, raw } from '../../view/output/html.ts'
import { sameName } from '../caseless.ts'

/** The values of `HtmlAttributeValueStyle`. */
export const DOUBLE_QUOTES = 0
export const SINGLE_QUOTES = 1
export const NO_QUOTES = 2
export const MINIMIZED = 3

/** `TagHelperAttribute`. A value that was written in the view is HTML already. */
export interface Attribute {
  [TYPE]: RuntimeType<Attribute>
  Name: string
  Value: unknown
  style: number
  /** It is in `AllAttributes`, but not in the output. */
  isHidden?: boolean
}

const attributeType: RuntimeType<Attribute> = {
  name: 'Microsoft.AspNetCore.Razor.TagHelpers.TagHelperAttribute',
  bases: [HTML_CONTENT],
  html: attributeHtml,
}

export const attribute = (Name: string, Value: unknown, style = DOUBLE_QUOTES, isHidden = false): Attribute => ({
  [TYPE]: attributeType,
  Name,
  Value,
  style,
  isHidden,
})

/** An attribute whose whole value is one expression: null and false leave it out, and true repeats its name. */
export const conditionalAttribute = (name: string, value: unknown, style: number): Attribute =>
  value == null || value === false
    ? attribute(name, toText(value), style, true)
    : attribute(name, raw(toHtml(value === true ? name : value)), style)

export const quoteOf = (style: number): string => (style === NO_QUOTES ? '' : style === SINGLE_QUOTES ? "'" : '"')

export function attributeHtml({ Name, Value, style }: Attribute): string {
  return style === MINIMIZED ? Name : `${Name}=${quoteOf(style)}${toHtml(Value)}${quoteOf(style)}`
}

export const indexOfName = (list: Attribute[], name: string): number =>
  list.findIndex(({ Name }) => sameName(Name, name))

export const findAttribute = (list: Attribute[], name: string): Attribute | undefined => list[indexOfName(list, name)]

export const attributesNamed = (list: Attribute[], name: string): Attribute[] =>
  list.filter(({ Name }) => sameName(Name, name))

export const tryGetAttribute = (list: Attribute[], name: string, found: Ref<unknown>): boolean =>
  (found.value = findAttribute(list, name)) !== undefined

export function removeAll(list: Attribute[], name: string): boolean {
  const found = attributesNamed(list, name)
  for (const each of found) list.splice(list.indexOf(each), 1)
  return found.length > 0
}

/** It takes the place of the first of that name, and the others go. */
export function setAttribute(list: Attribute[], added: Attribute): void {
  const at = indexOfName(list, added.Name)
  removeAll(list, added.Name)
  list.splice(at < 0 ? list.length : at, 0, added)
}
