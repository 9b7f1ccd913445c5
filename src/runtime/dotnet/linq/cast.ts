import { cast as castValue, narrow } from '../core/casts.ts'
import { boxElement } from '../core/boxed.ts'
import { isInstance, type RuntimeType } from '../core/type.ts'
import { select, where } from './project.ts'

const boxed = (source: Iterable<unknown>): Iterable<unknown> => select(source, (item) => boxElement(source, item))

export const cast = <T>(source: Iterable<unknown>, type: RuntimeType<T>): Iterable<T | null> =>
  select(boxed(source), (item) => castValue(item, type))

export const ofType = <T>(source: Iterable<unknown>, type: RuntimeType<T>): Iterable<T> =>
  select(
    where(boxed(source), (item) => isInstance(item, type)),
    (item) => narrow(item, type),
  )
