import type { BoundModule, BoundNode, Expression } from './bound.ts'

const NONE: BoundNode[] = []

const present = (...nodes: (BoundNode | undefined)[]): BoundNode[] => nodes.filter((node) => node !== undefined)

/** In the order in which they run. Those of a block end with the bodies of its local functions. */
export function childrenOf(node: BoundNode): BoundNode[] {
  switch (node.kind) {
    case 'call':
    case 'read':
      return node.receiver ? [node.receiver, ...node.args] : node.args
    case 'inline':
    case 'link':
    case 'invokeLocal':
      return node.args
    case 'assign':
      return [node.target, node.value]
    case 'sequence':
      return [...node.effects, node.value]
    case 'not':
      return [node.operand]
    case 'logical':
      return [node.left, node.right]
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse]
    case 'concat':
      return node.parts
    case 'array':
      return node.items
    case 'reference':
      return [node.target]
    case 'lambda':
      return [node.function.body]
    case 'content':
      return node.body
    case 'await':
      return [node.task]
    case 'throw':
      return [node.exception]
    case 'reflected':
    case 'output':
    case 'return':
    case 'yield':
      return node.value ? [node.value] : NONE
    case 'block':
      if (!node.locals.some((local) => local.function)) return node.body
      return [...node.body, ...present(...node.locals.map((local) => local.function?.body?.body))]
    case 'expression':
      return [node.expression]
    case 'if':
      return [...node.branches.flatMap(({ test, body }) => [test, body]), ...present(node.otherwise)]
    case 'loop':
      return present(node.test, node.body, ...node.steps)
    case 'foreach':
      return [node.items, node.body]
    case 'breakable':
      return [node.body]
    case 'try':
      return present(node.body, ...node.catches.flatMap(({ test, body }) => [test, body]), node.finally)
    default:
      return NONE
  }
}

/** Visits a node and all below it, in order. When `visit` returns false, what is below that node is skipped. */
export function walk(root: BoundNode, visit: (node: BoundNode) => boolean | void): void {
  const stack = [root]
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (visit(node) === false) continue
    const children = childrenOf(node)
    for (let i = children.length - 1; i >= 0; i--) stack.push(children[i])
  }
}

export function someNode(root: BoundNode, test: (node: BoundNode) => boolean): boolean {
  let found = false
  walk(root, (node) => !(found ||= test(node)))
  return found
}

/** All of a module's nodes but its literal text, gathered once for the many questions that are asked of them. */
export function nodesOf(module: Pick<BoundModule, 'functions' | 'nodes'>): BoundNode[] {
  if (!module.nodes) {
    const nodes: BoundNode[] = (module.nodes = [])
    for (const { body } of module.functions) walk(body, (node) => void (node.kind === 'text' || nodes.push(node)))
  }
  return module.nodes
}

/** Whether a task is done by the time it is returned, unless code that is compiled with it really waits. */
export function isCompleted(task: Expression): boolean {
  switch (task.kind) {
    case 'call':
    case 'read':
      return task.member.row
        ? Boolean(task.member.row.completed || task.member.row.waits)
        : task.member.modifiers.has('async')
    case 'inline':
      return Boolean(task.completed || task.waits)
    case 'invokeLocal':
      return task.local.function!.signature.modifiers.has('async')
    case 'sequence':
    case 'reflected':
      return isCompleted(task.value)
    case 'conditional':
      return isCompleted(task.whenTrue) && isCompleted(task.whenFalse)
    default:
      return task.kind === 'link' || task.kind === 'constant'
  }
}

/** Whether the module's own code waits for something, which makes every page that reaches it async. */
export const reallyAwaits = (module: BoundModule): boolean =>
  nodesOf(module).some((node) => node.kind === 'await' && !isCompleted(node.task))
