import type { RuntimeType } from './type.ts'

type Delegate = ((...args: unknown[]) => unknown) & { targets?: Delegate[] }

const targetsOf = (delegate: Delegate | null): Delegate[] => (delegate ? (delegate.targets ?? [delegate]) : [])

function calling(targets: Delegate[]): Delegate | null {
  if (targets.length < 2) return targets[0] ?? null
  return Object.assign((...args: unknown[]) => targets.map((target) => target(...args)).at(-1), { targets })
}

export const combine = (a: Delegate | null, b: Delegate | null): Delegate | null =>
  calling([...targetsOf(a), ...targetsOf(b)])

export function remove(a: Delegate | null, b: Delegate | null): Delegate | null {
  const at = targetsOf(a).lastIndexOf(b!)
  return at < 0 ? a : calling(targetsOf(a).toSpliced(at, 1))
}

export const delegateType: RuntimeType = { name: 'System.Delegate', is: (value) => typeof value === 'function' }
