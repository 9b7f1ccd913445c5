import type { BoundFunction, BoundModule, BoundNode } from '../bound.ts'
import { isObjectLike } from '../types/types.ts'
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

/** The JavaScript of a node that the library or the binder gives some. */
export const templateOf = (node: BoundNode): string =>
  (node.kind === 'inline' ? node.js : 'member' in node && node.member.row?.js) || ''

const anyNode = (functions: BoundFunction[], test: (node: BoundNode) => boolean): boolean =>
  functions.some(({ body }) => someNode(body, test))

const isByName = (node: BoundNode): boolean => node.kind === 'call' && node.member.name === 'Eval'

/** Whether code reads the model, itself or through a helper. */
export const usesModel = (functions: BoundFunction[]): boolean =>
  anyNode(
    functions,
    (node) =>
      isByName(node) ||
      /\.model\b/.test(templateOf(node)) ||
      ('member' in node && /^Model$|For(Model)?$/.test(node.member.name)),
  )

/** Whether code comes to the model without its type, as through `ViewContext.ViewData`. */
export const usesUntypedModel = ({ functions }: BoundModule): boolean =>
  anyNode(
    functions,
    (node) =>
      isByName(node) || (node.kind === 'read' && templateOf(node).endsWith('.model') && isObjectLike(node.type)),
  )
