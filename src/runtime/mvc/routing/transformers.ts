import type { Route } from './route.ts'

type Transformer = (text: string) => string | null

declare module './route.ts' {
  interface Route {
    /** The name of the transformer of each parameter that has one. */
    transformed?: Record<string, string>
    /** What `[area]`, `[controller]` and `[action]` put into its segments, where those have a transformer. */
    tokens?: string[]
  }
}

const known = /* @__PURE__ */ new WeakMap<Route[], Route[]>()

function transform(route: Route, transformers: Record<string, Transformer>): Route {
  const { transformed = {}, tokens = [] } = route
  const spelt = (text: string): string => (tokens.includes(text) ? (transformers['[]'](text) ?? '') : text)
  return {
    ...route,
    segments: route.segments.map((segment) => segment.map((part) => (typeof part === 'string' ? spelt(part) : part))),
    transform(values) {
      for (const [name, policy] of Object.entries(transformed))
        if (values.get(name)) values.set(name, transformers[policy](values.get(name)!) ?? '')
    },
  }
}

/** The routes with the application's `IOutboundParameterTransformer` classes put to use. */
export function withTransformers(routes: Route[], transformers: Record<string, Transformer>): Route[] {
  if (!known.has(routes))
    known.set(
      routes,
      routes.map((route) => transform(route, transformers)),
    )
  return known.get(routes)!
}
