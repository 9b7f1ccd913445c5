import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import MagicString from 'magic-string'
import { isCSSRequest } from 'vite'
import { isInside, relativePath } from '../../project/files/paths.ts'
import type { Session } from '../session.ts'
import { AssetUrls, type AssetKind, type PagePlace } from './asset-urls.ts'
import { assetAttributesOf, attributeOf, elementsOf, textOf, type AssetAttribute, type Element } from './markup.ts'
import { SHIELD } from './shield.ts'

export interface Handover {
  html: string
  /** Differs when the page's scripts do. */
  scripts: string
}

/** Vite writes a value back as it was decoded, so these would no longer be text. */
const UNSAFE = /["<>]|&[#\w]+;|&(amp|lt|gt|quot|#)/i
const SCRIPT_TYPE = /^(|module|importmap|(text|application)\/(java|ecma)script)$/i
const CSS_URL = /(?<=url\(\s*'?)[^')\s]+|(?<=image-set\([^)]*')[^',]+(?=')/g
const SRCSET_URL = /(?<=^\s*|,\s*)[^\s,]+/g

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
    if (attributeOf(element, 'vite-ignore') !== undefined) continue
    for (const attribute of assetAttributesOf(element)) {
      const value = forVite(attribute, (url) => urls.forVite(url, kindOf(element)))
      const isPlain = value === attribute.value && rendered[attribute.end - 1] === '"'
      if (value === undefined) text.prependLeft(attribute.start, SHIELD)
      else if (!isPlain) text.update(attribute.start, attribute.end, `${attribute.name}="${value}"`)
    }
  }
  return { html: await shieldVariables(session, text.toString(), place.view), scripts: scripts.digest('base64url') }
}

const endOfHead = (html: string, elements: Element[]): number =>
  elements.find(({ tagName }) => tagName === 'head')?.sourceCodeLocation?.endTag?.startOffset ?? html.length

function styleLink({ root, config }: Session, file: string): string {
  const outside = config.command === 'serve' ? posix.join('/@fs', file) : file
  const path = isInside(root, file) ? `/${relativePath(root, file)}` : outside
  return `<link rel="stylesheet" href="${encodeURI(path)}">`
}

function kindOf(element: Element): AssetKind {
  if (element.tagName === 'script') return attributeOf(element, 'type') === 'module' ? 'module' : 'file'
  const isSheet = element.tagName === 'link' && isCSSRequest(attributeOf(element, 'href') ?? '')
  return isSheet ? 'module' : 'file'
}

/** The value that Vite is to see, or nothing when it must leave the attribute alone. */
function forVite({ name, value }: AssetAttribute, convert: (url: string) => string | undefined): string | undefined {
  if (UNSAFE.test(value)) return undefined
  if (name !== 'style' && !name.endsWith('srcset')) return convert(value)
  let isSound = name !== 'style' || /^[^\\@]*$/.test(value)
  const converted = value.replace(
    name === 'style' ? CSS_URL : SRCSET_URL,
    (url) => convert(url) ?? ((isSound = false), url),
  )
  return isSound ? converted : undefined
}

/** `%NAME%` stands for an environment variable only where a view of the page spells it out. */
async function shieldVariables(session: Session, html: string, view: string | undefined): Promise<string> {
  const { env, envPrefix = 'VITE_', define = {} } = session.config
  const isVariable = (name: string): boolean =>
    name in env || `import.meta.env.${name}` in define || [envPrefix].flat().some((prefix) => name.startsWith(prefix))
  const project = await session.project()
  const isWritten = (name: string): boolean =>
    !!view && project.load(view).dependencies.some((file) => session.files.read(file)?.text.includes(`%${name}%`))
  return html.replace(/%(?=([^\s%]+)%)/g, (sign, name: string) =>
    isVariable(name) && !isWritten(name) ? sign + SHIELD : sign,
  )
}
