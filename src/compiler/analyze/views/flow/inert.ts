import type { BoundNode } from '../../bound.ts'
import { childrenOf } from '../../walk.ts'
import { roleOf } from './variables.ts'

const HARMLESS = new Set([
  'text',
  'output',
  'block',
  'if',
  'foreach',
  'constant',
  'local',
  'this',
  'not',
  'logical',
  'conditional',
  'concat',
  'sequence',
  'runtimeType',
])

/** Deeper code is followed as usual, which keeps the work linear. */
const DEEPEST = 24

function isInertItself(node: BoundNode): boolean {
  if (node.kind === 'read') return (roleOf(node) ?? 'model') === 'model'
  if (node.kind === 'inline')
    return !node.writes && !node.js.includes(':invoke') && !roleOf(node.access?.receiver)?.startsWith('view')
  if (node.kind === 'assign') return node.target.kind === 'local' && !!node.target.local.isTemporary
  return HARMLESS.has(node.kind)
}

/** It only reads values and writes text, as most of a view does, so there is nothing in it to follow. */
export const isInert = (node: BoundNode, depth = 0): boolean =>
  depth < DEEPEST && isInertItself(node) && childrenOf(node).every((child) => isInert(child, depth + 1))
