/** A regular expression that the value must match in any letter case, or the range that its number must lie in. */
export type Constraint = string | [min: number | null, max: number | null]

export interface RouteParameter {
  name: string
  default?: string
  /** `{id?}` and catch-all parameters. */
  isOptional?: boolean
  /** `{*path}` and `{**path}`. */
  isCatchAll?: boolean
  /** `{**path}`. */
  keepsSlashes?: boolean
  constraints?: Constraint[]
}

export type Segment = (string | RouteParameter)[]

/** One way to reach an action or a page. Routes are tried in the order of their list. */
export interface Route {
  name?: string
  segments: Segment[]
  /** The values that the route stands for without having them in its path. `''` means that there must be none. */
  fixed: Record<string, string>
  /** It leads to any controller and action, not to one. */
  isConventional?: boolean
}

const parameters = /* @__PURE__ */ new WeakMap<Route, RouteParameter[]>()

export function parametersOf(route: Route): RouteParameter[] {
  let found = parameters.get(route)
  if (!found) parameters.set(route, (found = route.segments.flat().filter((part) => typeof part !== 'string')))
  return found
}
