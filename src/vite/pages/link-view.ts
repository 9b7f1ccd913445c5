import { childOf } from '../../project/files/paths.ts'

/**
 * A view that exists only in memory, and writes the link to the route values in its model. Only compiled code can run
 * the application's own route transformers.
 */
export const LINK_VIEW = { name: '_cshtml.link.cshtml', text: '@Html.Raw(Url.RouteUrl((object)Model))' }

export const linkViewIn = (root: string): string => childOf(root, LINK_VIEW.name)
