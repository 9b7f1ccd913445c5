import { toJs } from '../../dotnet/core/dynamic-calls.ts'
import { andThen } from '../../dotnet/core/task.ts'
import type { View } from '../../view/view.ts'
import type { Step } from './element.ts'
import { replaceElement } from './wrappers.ts'

/** In place of a tag helper's code. A function gets the attributes, and any HTML that it gives replaces the element. */
export const standInStep = (view: View, name: string): Step => ({
  order: 0,
  process({ AllAttributes }, output) {
    const given = view.request.context.components![name]
    if (typeof given !== 'function') return
    const attributes = Object.fromEntries(AllAttributes.map(({ Name, Value }) => [Name, toJs(Value)]))
    return andThen(given(attributes), (html) => typeof html === 'string' && replaceElement(output, () => html))
  },
})
