import { childrenOf, walk } from '../../walk.ts'
import type { BoundNode, Expression } from '../../bound.ts'
import type { Local } from '../../symbols.ts'
import { dataVariable, LAYOUT } from './summary.ts'

export type Variable = Local | string

export interface Assignment {
  /** Absent when it is passed as `ref` or `out`. */
  value?: Expression
  node: Expression
  isInClosure: boolean
  isLayout: boolean
}

export const roleOf = (node: BoundNode | undefined): string | undefined =>
  node?.kind === 'read' ? node.member.row?.role : undefined

/** The variable that an expression names, if it is one that the analysis follows. */
export function variableOf(node: Expression): Variable | undefined {
  if (node.kind === 'local') return node.local
  if (roleOf(node) === 'layout') return LAYOUT
  if (node.access?.name && roleOf(node.access.receiver) === 'viewBag') return dataVariable(node.access.name)
  if (node.kind !== 'read' || roleOf(node) !== 'dataItem' || roleOf(node.receiver) !== 'viewData') return undefined
  const [key] = node.args
  return key.kind === 'constant' && typeof key.value === 'string' ? dataVariable(key.value) : undefined
}

/** The variables that exist only inside a node. */
export function localsIn(root: BoundNode): Set<Variable> {
  const found = new Set<Variable>()
  walk(root, (node) => {
    if (node.kind === 'block') for (const local of node.locals) found.add(local)
  })
  return found
}

/** Every assignment inside a node, by variable. */
export function assignmentsIn(root: BoundNode): Map<Variable, Assignment[]> {
  const found = new Map<Variable, Assignment[]>()
  const visit = (node: BoundNode, isInClosure: boolean): void => {
    const variable = (node.kind === 'assign' || node.kind === 'reference') && variableOf(node.target)
    if (variable) {
      if (!found.has(variable)) found.set(variable, [])
      found.get(variable)!.push({
        value: node.kind === 'assign' ? node.value : undefined,
        node,
        isInClosure,
        isLayout: variable === LAYOUT,
      })
    }
    // What follows the statements of a block are its local functions.
    const own =
      node.kind === 'block' ? node.body.length : node.kind === 'lambda' || node.kind === 'content' ? 0 : Infinity
    const children = childrenOf(node)
    for (let i = 0; i < children.length; i++) visit(children[i], isInClosure || i >= own)
  }
  visit(root, false)
  return found
}
