import { equals } from '../core/equality.ts'
import { invalidOperation, required } from '../core/errors.ts'
import { TYPE, type RuntimeType } from '../core/type.ts'
import { collectionModified, noText } from './errors.ts'
import type { SetLike } from './hash-set.ts'
import { readItems } from './sequence-types.ts'

const NAME = 'System.Collections.Generic.LinkedList`1'

export interface LinkedNode<T> {
  Value: T
  List?: LinkedList<T>
  Previous?: LinkedNode<T>
  Next?: LinkedNode<T>
}

export class LinkedList<T> implements SetLike<T> {
  [TYPE]: RuntimeType = { name: NAME, text: noText }
  First?: LinkedNode<T>
  Last?: LinkedNode<T>
  size = 0

  has(value: T): boolean {
    return !!find(this, value)
  }

  add(value: T): LinkedNode<T> {
    return link(this, { Value: value }, this.Last, undefined)
  }

  delete(value: T): boolean {
    const node = find(this, value)
    if (node) unlink(this, node)
    return !!node
  }

  clear(): void {
    while (this.First) unlink(this, this.First)
  }

  *[Symbol.iterator](): Iterator<T> {
    const { size } = this
    for (let node = this.First; node; node = node.Next) {
      yield node.Value
      if (this.size !== size) throw collectionModified()
    }
  }
}

export function createLinkedList<T>(items: Iterable<T> = []): LinkedList<T> {
  const list = new LinkedList<T>()
  for (const item of items) list.add(item)
  return list
}

export const linkedListType = <T>(element: RuntimeType<T>): RuntimeType<LinkedList<T>> => ({
  name: NAME,
  args: [element],
  read: (data) => (data instanceof LinkedList ? data : createLinkedList(readItems(data, element))),
})

function join<T>(list: LinkedList<T>, before: LinkedNode<T> | undefined, after: LinkedNode<T> | undefined): void {
  if (before) before.Next = after
  else list.First = after
  if (after) after.Previous = before
  else list.Last = before
}

export function link<T>(
  list: LinkedList<T>,
  node: LinkedNode<T>,
  before: LinkedNode<T> | undefined,
  after: LinkedNode<T> | undefined,
): LinkedNode<T> {
  if (node.List) throw invalidOperation('The LinkedList node already belongs to a LinkedList.')
  join(list, before, node)
  join(list, node, after)
  node.List = list
  list.size++
  return node
}

export function member<T>(list: LinkedList<T>, node: LinkedNode<T>): LinkedNode<T> {
  if (required(node, 'node').List === list) return node
  throw invalidOperation('The LinkedList node does not belong to current LinkedList.')
}

export function unlink<T>(list: LinkedList<T>, node: LinkedNode<T> | undefined): void {
  if (!node) throw invalidOperation('The LinkedList is empty.')
  join(list, node.Previous, node.Next)
  node.List = node.Previous = node.Next = undefined
  list.size--
}

export function find<T>(list: LinkedList<T>, value: T, fromLast = false): LinkedNode<T> | undefined {
  let node = fromLast ? list.Last : list.First
  while (node && !equals(node.Value, value)) node = fromLast ? node.Previous : node.Next
  return node
}
