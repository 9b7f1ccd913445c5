import type { BoundModule, BoundNode } from '../bound.ts'
import { childrenOf, someNode } from '../walk.ts'
import { roleOf } from './flow/variables.ts'

const PLAIN_ROLES = ['html', 'model', 'layout']
const PLAIN_CODE = /^\$0\.model$|^\$1\.write\(|:writeSection\(/

const isView = (node: BoundNode): boolean => node.kind === 'this' || roleOf(node) === 'html'

function usesWhole(node: BoundNode): boolean {
  if (node.kind === 'link') return node.args.slice(1).some(isView)
  const isPlain = PLAIN_ROLES.includes(roleOf(node)!) || (node.kind === 'inline' && PLAIN_CODE.test(node.js))
  return !isPlain && childrenOf(node).some(isView)
}

/** Whether a view's code needs more of its `View` than the model, the sections and the calls of other views. */
export const needsRequest = ({ functions }: BoundModule): boolean =>
  functions.some(({ body }) => someNode(body, usesWhole))
