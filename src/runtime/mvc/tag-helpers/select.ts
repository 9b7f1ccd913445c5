import { andThen } from '../../dotnet/core/task.ts'
import { encode } from '../../view/output/encode.ts'
import { isEnumerable } from '../fields/metadata.ts'
import { optionsHtml, select, selectionOf, type Selection } from '../fields/select.ts'
import { appendHtml, htmlOf } from '../html/content-builder.ts'
import type { SelectListItem } from '../html/select-list.ts'
import { isCollection } from '../values.ts'
import { attribute, findAttribute } from './attributes.ts'
import { childHtml, type Context, type Output } from './element.ts'
import { fallbackName, type FieldHelper } from './input.ts'
import { copyAttribute, mergeTag } from './merge.ts'

declare module './element.ts' {
  interface Context {
    /** Set on a `select`, for its options. */
    select?: { selection: Selection }
  }
}

interface SelectHelper extends Omit<FieldHelper, 'For'> {
  For?: FieldHelper['For']
  Items?: Iterable<SelectListItem> | null
}

export function processSelect(helper: SelectHelper, context: Context, output: Output): void {
  const { ViewContext, For, Items } = helper
  const isMultiple = !!For && (isEnumerable(For.Metadata) || isCollection(For.Model))
  const selection = For && selectionOf(For, isMultiple)
  context.select = { selection }
  copyAttribute(output, 'name', context)
  if (For) mergeTag(output, select(ViewContext, For, isMultiple, '', fallbackName({ ...helper, For })))
  appendHtml(output.PostContent, optionsHtml(Items ?? [], selection))
}

const selectionAround = (context: Context | undefined): Selection =>
  context && (context.select ? context.select.selection : selectionAround(context.parent))

export function processOption({ Value }: { Value?: string | null }, context: Context, output: Output): unknown {
  copyAttribute(output, 'value', context)
  const selection = selectionAround(context)
  if (!selection?.size || findAttribute(output.Attributes, 'selected')) return
  const selectIf = (isSelected: boolean): unknown =>
    isSelected && output.Attributes.push(attribute('selected', 'selected'))
  if (Value != null) return selectIf(selection.has(Value.toLowerCase()))
  return andThen(output.Content.IsModified ? htmlOf(output.Content) : childHtml(output), (html) =>
    selectIf(
      selection.has(html.toLowerCase()) ||
        [...selection].some((text) => encode(text).toLowerCase() === html.toLowerCase()),
    ),
  )
}
