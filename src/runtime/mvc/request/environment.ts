import type { View } from '../../view/view.ts'

type List = string | null | undefined

export const environmentOf = (view: View): string => view.request.context.environment ?? 'Production'

export const isEnvironment = (view: View, name: string): boolean =>
  environmentOf(view).toLowerCase() === name.toLowerCase()

const namesIn = (list: List): string[] =>
  (list ?? '')
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean)

/** Whether `<environment>` shows its content. Each list has commas between its names. */
export function matchesEnvironment(view: View, names: List, include: List, exclude: List): boolean {
  const isCurrent = (name: string): boolean => isEnvironment(view, name)
  const wanted = [...namesIn(names), ...namesIn(include)]
  return !namesIn(exclude).some(isCurrent) && (!wanted.length || wanted.some(isCurrent))
}
