import { TYPE, type RuntimeType } from './type.ts'

/** A number held as `object` or `dynamic`, which keeps its C# type. */
export class Boxed {
  readonly [TYPE]: RuntimeType
  readonly value: number | bigint

  constructor(value: number | bigint, type: RuntimeType) {
    this[TYPE] = type
    this.value = value
  }
}

export const unbox = <T>(value: T | Boxed): T => (value instanceof Boxed ? (value.value as T) : value)

/** A value of a type as `object` holds it. */
export const box = <T>(value: T | null | undefined, type: RuntimeType<T>): unknown =>
  value != null && type.box ? type.box(value) : value

let elementTypes: WeakMap<object, RuntimeType> | undefined

/** Set once a collection has its type noted, so that a page with no such collection holds none of this code. */
export let withBoxes: ((items: Iterable<unknown>) => Iterable<unknown>) | undefined

/** Notes the type of a collection's numbers, as they are not boxed one by one. */
export function withElementType<T extends object>(items: T | null | undefined, type: RuntimeType): typeof items {
  if (items != null) (elementTypes ??= new WeakMap()).set(items, type)
  withBoxes = boxAll
  return items
}

export const elementTypeOf = (items: object): RuntimeType | undefined => elementTypes?.get(items)

/** An element of a collection, as `object` holds it. */
export const boxElement = (items: unknown, element: unknown): unknown =>
  (typeof element !== 'object' && elementTypeOf(items as object)?.box?.(element)) || element

const boxAll = (items: Iterable<unknown>): Iterable<unknown> =>
  elementTypeOf(items) ? [...items].map((item) => boxElement(items, item)) : items
