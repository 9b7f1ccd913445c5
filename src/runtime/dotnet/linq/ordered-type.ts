import { enumerableType } from '../collections/enumerable-types.ts'
import type { RuntimeType } from '../core/type.ts'
import { Ordering } from './order.ts'

export function orderedType(element: RuntimeType): RuntimeType {
  const type = enumerableType(element, 'System.Linq.IOrderedEnumerable`1')
  return { ...type, read: (data) => (data instanceof Ordering ? data : type.read!(data)) }
}
