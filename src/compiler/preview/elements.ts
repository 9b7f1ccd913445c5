import type { Expression, Statement } from '../analyze/bound.ts'
import { array, hold, evaluate } from '../analyze/build.ts'
import { NOWHERE } from './catcher.ts'

/** With no children, any other element stands for what its helper would write. */
const SHOWN_EMPTY = /^(a|button|div|form|i|img|input|label|link|script|select|span|textarea)$/i

const isOwnAttribute = (attribute: Expression): boolean => attribute.kind === 'inline' && attribute.args.length < 4

/**
 * For a statement that runs tag helpers, one that writes the element with none: a helper on `<body>` that fails must not
 * take the page with it. The two share the children, which `before` puts in a variable.
 */
export function withoutHelpers(statement: Statement): { before: Statement[]; plain: Statement } | undefined {
  if (statement.kind !== 'output') return undefined
  const call = statement.value.kind === 'sequence' ? statement.value.value : statement.value
  if (call.kind !== 'inline' || !call.js.includes(':renderElement(')) return undefined
  const [view, name, id, mode, attributes, steps, children] = call.args
  if (name.kind !== 'constant' || attributes.kind !== 'array') return undefined
  if (children.kind === 'constant' && !SHOWN_EMPTY.test(String(name.value))) return undefined
  const effects: Expression[] = []
  const shared = hold(children, effects)
  call.args = [view, name, id, mode, attributes, steps, shared]
  const own = { ...attributes, items: attributes.items.filter(isOwnAttribute) }
  const args = [view, name, id, mode, own, array([], steps.type, steps), shared]
  return {
    before: effects.map((effect) => ({ ...evaluate(effect), ...NOWHERE })),
    plain: { ...statement, value: { ...call, args } },
  }
}
