import { parse, type DefaultTreeAdapterTypes as Html } from 'parse5'

export type Element = Html.Element

export interface AssetAttribute {
  name: string
  value: string
  start: number
  end: number
}

/** The attributes whose addresses Vite reads. */
const ASSET_ATTRIBUTES: Record<string, string[] | undefined> = Object.assign(Object.create(null), {
  audio: ['src'],
  embed: ['src'],
  image: ['href', 'xlink:href'],
  img: ['src', 'srcset'],
  input: ['src'],
  link: ['href', 'imagesrcset'],
  meta: ['content'],
  object: ['data'],
  script: ['src'],
  source: ['src', 'srcset'],
  track: ['src'],
  use: ['href', 'xlink:href'],
  video: ['src', 'poster'],
})

export function elementsOf(html: string): Element[] {
  const elements: Element[] = []
  const pending: Html.Node[] = [parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false })]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('tagName' in node && node.sourceCodeLocation) elements.push(node)
    const children = 'content' in node ? node.content.childNodes : 'childNodes' in node ? node.childNodes : []
    for (let at = children.length - 1; at >= 0; at--) pending.push(children[at])
  }
  return elements
}

export const attributeOf = ({ attrs }: Element, name: string): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value

export const textOf = ({ childNodes: [first] }: Element): string => (first && 'value' in first ? first.value : '')

export function assetAttributesOf(element: Element): AssetAttribute[] {
  const { tagName, attrs, sourceCodeLocation } = element
  const purpose = attributeOf(element, 'property') ?? attributeOf(element, 'name') ?? ''
  const names =
    tagName === 'meta' && !/^(og:(image|audio|video)|twitter:image|msapplication-)/i.test(purpose.trim())
      ? []
      : (ASSET_ATTRIBUTES[tagName] ?? [])
  return attrs.flatMap(({ prefix, name: local, value }) => {
    const name = prefix ? `${prefix}:${local}` : local
    const place = sourceCodeLocation!.attrs?.[name]
    const isRead = name === 'style' ? /url\(|image-set\(/.test(value) : names.includes(name)
    return isRead && value && place ? [{ name, value, start: place.startOffset, end: place.endOffset }] : []
  })
}
