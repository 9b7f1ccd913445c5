import { invalidOperation } from '../../dotnet/core/exception.ts'
import { andThen } from '../../dotnet/core/task.ts'
import { HtmlString } from '../../view/output/html.ts'
import type { View } from '../../view/view.ts'
import { sameName } from '../caseless.ts'
import { appendHtml } from '../html/content-builder.ts'
import { antiforgeryField, closeForm } from '../html/form-state.ts'
import { formAction } from '../html/form.ts'
import { tagBuilder } from '../html/tag-builder.ts'
import type { Route } from '../routing/route.ts'
import { actionUrl, pageUrl, routeUrl, type Target, type UrlMaker } from '../routing/url.ts'
import type { Values } from '../values.ts'
import { attribute, findAttribute, type Attribute } from './attributes.ts'
import { childHtml, type Context, type Output } from './element.ts'
import { copyAttribute, mergeTag } from './merge.ts'

/** The properties of the helpers of `a`, `form` and `button`. The build gives each the routes it may need. */
export interface LinkHelper extends Target {
  ViewContext: View
  routes: Route[]
  RouteValues?: Values
  Antiforgery?: boolean | null
  Method?: string | null
}

/** Chooses between a named route, a page and an action. Nothing when the element asks for more than one. */
export function urlMakerFor(target: Target): UrlMaker | undefined {
  const asked = [target.Route, target.Page ?? target.PageHandler, target.Controller ?? target.Action]
  const makers = [routeUrl, pageUrl, actionUrl].filter((_, at) => asked[at] != null)
  return makers.length > 1 ? undefined : (makers[0] ?? actionUrl)
}

function urlOf(helper: LinkHelper, output: Output, forAction = actionUrl): string | null {
  const maker = urlMakerFor(helper)
  if (!maker) throw invalidOperation(`<${output.TagName}> can have only one of asp-route, asp-action and asp-page.`)
  return (maker === actionUrl ? forAction : maker)(helper.ViewContext, helper.routes, helper)
}

const hasTarget = ({ Action, Controller, Area, Page, PageHandler, Route, RouteValues, ...rest }: LinkHelper): boolean =>
  (Action ?? Controller ?? Area ?? Page ?? PageHandler ?? Route ?? rest.Protocol ?? rest.Host ?? rest.Fragment) !=
    null || !!RouteValues?.size

function writtenAddress(helper: LinkHelper, output: Output, name: string): Attribute | undefined {
  const written = findAttribute(output.Attributes, name)
  if (written && hasTarget(helper))
    throw invalidOperation(`<${output.TagName}> cannot have both '${name}' and asp- attributes that make an address.`)
  return written
}

export function processLink(helper: LinkHelper, output: Output, name: 'href' | 'formaction'): void {
  if (!writtenAddress(helper, output, name)) output.Attributes.push(attribute(name, urlOf(helper, output)))
}

/** A form gets no token when its method is GET, as it is by default, or when it may post to another site. */
export const needsToken = (
  { Antiforgery, Method }: Pick<LinkHelper, 'Antiforgery' | 'Method'>,
  isGenerated: boolean,
  hasOwnAction: boolean,
): boolean => Antiforgery ?? !(sameName(Method ?? (isGenerated ? 'post' : 'get'), 'get') || hasOwnAction)

export function processForm(helper: LinkHelper, context: Context, output: Output): void {
  copyAttribute(output, 'method', context)
  const action = writtenAddress(helper, output, 'action')
  const isGenerated = !action && (hasTarget(helper) || helper.RouteValues != null || helper.Antiforgery != null)
  if (isGenerated)
    mergeTag(output, tagBuilder('form', Object.entries({ action: urlOf(helper, output, formAction), method: 'post' })))
  // An address whose `~/` was resolved is neither of these, and is the application's own.
  const address = action?.Value instanceof HtmlString ? action.Value.Value : action?.Value
  if (needsToken(helper, isGenerated, typeof address === 'string' && address !== ''))
    appendHtml(output.PostContent, antiforgeryField(helper.ViewContext))
}

export const finishForm = (view: View, output: Output): unknown =>
  andThen(childHtml(output), () => appendHtml(output.PostContent, closeForm(view)))
