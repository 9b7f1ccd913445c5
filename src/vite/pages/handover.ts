import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import MagicString from 'magic-string'
import { isCSSRequest } from 'vite'
import { isInside, relativePath } from '../../project/files/paths.ts'
import type { Session } from '../session.ts'
import { AssetUrls, type AssetKind, type PagePlace } from './asset-urls.ts'
import { assetAttributesOf, attributeOf, elementsOf, textOf, type AssetAttribute, type Element } from './markup.ts'
import { SHIELD, shieldPlaceholders } from './shield.ts'
import { mapCssUrls, mapSrcset } from './url-lists.ts'

export interface Handover {
  html: string
  /** Differs when the page's scripts do. */
  scripts: string
}

/** Vite writes a value back as it was decoded, so these would no longer be text. */
const UNSAFE = /["<>]|&[#\w]+;|&(amp|lt|gt|quot|#)/i
const SCRIPT_TYPE = /^(|module|importmap|(text|application)\/(java|ecma)script)$/i

/**
 * Readies a rendered page for Vite, which takes HTML to be source code. A page also holds data, and that must not
 * name files to publish, read environment variables, or lose its encoding.
 */
export async function handOver(
  session: Session,
  rendered: string,
  place: PagePlace,
  styles: Set<string>,
): Promise<Handover> {
  const text = new MagicString(rendered)
  const urls = new AssetUrls(session, place)
  const scripts = createHash('sha1')
  const elements = elementsOf(rendered)
  if (styles.size)
    text.appendLeft(endOfHead(rendered, elements), [...styles].map((file) => styleLink(session, file)).join(''))
  for (const element of elements) {
    if (element.tagName === 'script' && SCRIPT_TYPE.test(attributeOf(element, 'type') ?? ''))
      scripts.update(JSON.stringify([element.attrs.filter(({ name }) => name !== 'nonce'), textOf(element)]))
    if (element.tagName === 'style') handOverStyle(text, element, urls)
    if (attributeOf(element, 'vite-ignore') !== undefined) continue
    for (const attribute of assetAttributesOf(element)) {
      const value = forVite(attribute, urls, kindOf(element))
      const isPlain = value === attribute.value && rendered[attribute.end - 1] === '"'
      if (value === undefined) text.prependLeft(attribute.start, SHIELD)
      else if (!isPlain) text.update(attribute.start, attribute.end, `${attribute.name}="${value}"`)
    }
  }
  return { html: await shieldPlaceholders(session, text.toString(), place.view), scripts: scripts.digest('base64url') }
}

const endOfHead = (html: string, elements: Element[]): number =>
  elements.find(({ tagName }) => tagName === 'head')?.sourceCodeLocation?.endTag?.startOffset ?? html.length

function styleLink({ root, config }: Session, file: string): string {
  const outside = config.command === 'serve' ? posix.join('/@fs', file) : file
  const path = isInside(root, file) ? `/${relativePath(root, file)}` : outside
  return `<link rel="stylesheet" href="${encodeURI(path)}">`
}

function kindOf(element: Element): AssetKind {
  if (element.tagName === 'script') return attributeOf(element, 'type') === 'module' ? 'module' : 'classic'
  const isSheet = element.tagName === 'link' && isCSSRequest(attributeOf(element, 'href') ?? '')
  return isSheet ? 'module' : 'file'
}

/** The value that Vite is to see, or nothing when it must leave the attribute alone. */
function forVite({ name, value }: AssetAttribute, urls: AssetUrls, kind: AssetKind): string | undefined {
  let isSound = !UNSAFE.test(value)
  const convert = (url: string): string => {
    const judged = urls.judge(url, kind)
    isSound &&= judged.verdict === 'asset'
    return judged.url
  }
  const converted =
    name === 'style' ? mapCssUrls(value, convert) : name.endsWith('srcset') ? mapSrcset(value, convert) : convert(value)
  return isSound ? converted : undefined
}

function handOverStyle(text: MagicString, element: Element, urls: AssetUrls): void {
  const { startTag, endTag } = element.sourceCodeLocation!
  const [start, end] = [startTag!.endOffset, endTag?.startOffset ?? text.original.length]
  const css = text.original.slice(start, end)
  let isRefused = false
  const converted = mapCssUrls(css, (url) => {
    const judged = urls.judge(url, isCSSRequest(url) ? 'module' : 'file')
    isRefused ||= judged.verdict === 'refused'
    return judged.url
  })
  if (isRefused) {
    text.appendLeft(startTag!.startOffset + '<'.length, SHIELD)
    if (endTag) text.appendLeft(end + '</'.length, SHIELD)
  } else if (converted !== css) text.update(start, end, converted)
}
