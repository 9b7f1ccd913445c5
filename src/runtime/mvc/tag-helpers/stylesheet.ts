import { javaScriptEncode } from '../../dotnet/web/text-encoders.ts'
import { encode, toHtml } from '../../view/output/encode.ts'
import { sameName } from '../caseless.ts'
import { appendHtml } from '../html/content-builder.ts'
import {
  fallbackAttributes,
  fallbackUrls,
  includedUrls,
  placeAddress,
  versioned,
  withAddress,
  type AssetHelper,
} from './assets.ts'
import { attributeHtml, findAttribute, type Attribute } from './attributes.ts'
import type { Context, Output } from './element.ts'

interface StylesheetHelper extends AssetHelper {
  FallbackHref?: string | null
  FallbackTestClass?: string | null
  FallbackTestProperty?: string | null
  FallbackTestValue?: string | null
}

/** The script that ASP.NET writes, which loads the fallbacks when the test class has no effect. */
const LOAD_FALLBACKS =
  '!function(a,b,c,d){var e,f=document,g=f.getElementsByTagName("SCRIPT"),h=g[g.length-1].previousElementSibling,' +
  'i=f.defaultView&&f.defaultView.getComputedStyle?f.defaultView.getComputedStyle(h):h.currentStyle;' +
  `if(i&&i[a]!==b)for(e=0;e<c.length;e++)f.write('<link href="'+c[e]+'" '+d+"/>")}`

const attributesHtml = (attributes: Attribute[]): string => attributes.map((each) => `${attributeHtml(each)} `).join('')

export function processStylesheet(helper: StylesheetHelper, context: Context, output: Output): void {
  const own = placeAddress(helper, context, output, 'href')
  for (const url of includedUrls(helper, own))
    appendHtml(output.PostElement, `<link ${attributesHtml(withAddress(helper, output.Attributes, 'href', url))}/>`)
  if (helper.assets.included && !own) output.TagName = null
  if (sameName(toHtml(findAttribute(output.Attributes, 'rel')?.Value), 'stylesheet'))
    appendHtml(output.PostElement, fallbackHtml(helper, output))
}

function fallbackHtml(helper: StylesheetHelper, output: Output): string {
  const { FallbackTestClass: testClass, FallbackTestProperty: property, FallbackTestValue: value } = helper
  const urls = fallbackUrls(helper, helper.FallbackHref).map((url) => encode(versioned(helper, url)))
  if (!urls.length || testClass == null || property == null || value == null) return ''
  const text = (each: string): string => `"${javaScriptEncode(each)}"`
  const others = fallbackAttributes(helper, output).filter(({ Name }) => !sameName(Name, 'href'))
  const args = `${text(property)},${text(value)},[${urls.map(text).join()}], ${text(attributesHtml(others))}`
  return `\n<meta name="x-stylesheet-fallback-test" content="" class="${encode(testClass)}" /><script>${LOAD_FALLBACKS}(${args});</script>`
}
