import { andThen } from '../../dotnet/core/task.ts'
import { javaScriptEncode } from '../../dotnet/web/text-encoders.ts'
import { sameName } from '../caseless.ts'
import { appendHtml, clear, isBlank } from '../html/content-builder.ts'
import {
  fallbackAttributes,
  fallbackUrls,
  includedUrls,
  placeAddress,
  withAddress,
  type AssetHelper,
} from './assets.ts'
import { attributeHtml, type Attribute } from './attributes.ts'
import { childHtml, suppressOutput, type Context, type Output } from './element.ts'
import { copyAttribute } from './merge.ts'

interface ScriptHelper extends AssetHelper {
  Type?: string | null
  FallbackSrc?: string | null
  FallbackTestExpression?: string | null
}

export function processScript(helper: ScriptHelper, context: Context, output: Output): unknown {
  // There is no map of fingerprinted assets to fill it with.
  if (sameName(helper.Type ?? '', 'importmap'))
    return andThen(childHtml(output), (html) => isBlank(html) && suppressOutput(output))
  copyAttribute(output, 'type', context)
  const own = placeAddress(helper, context, output, 'src')
  const scripts = (urls: string[], attributes: Attribute[]): string =>
    urls
      .map((url) => `<script ${withAddress(helper, attributes, 'src', url).map(attributeHtml).join(' ')}></script>`)
      .join('')
  appendHtml(output.PostElement, scripts(includedUrls(helper, own), output.Attributes))
  if (helper.assets.included && !own) {
    output.TagName = null
    clear(output.Content)
  }
  const test = helper.FallbackTestExpression
  const fallback = test != null && scripts(fallbackUrls(helper, helper.FallbackSrc), fallbackAttributes(helper, output))
  if (fallback)
    appendHtml(output.PostElement, `\n<script>(${test}||document.write("${javaScriptEncode(fallback)}"));</script>`)
}
