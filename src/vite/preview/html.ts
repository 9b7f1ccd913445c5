/** Markup that `html` has made, and so takes as it is. */
export class Html {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

type Part = Html | string | number | false | undefined | Part[]

function written(part: Part): string {
  if (part instanceof Html) return part.text
  if (Array.isArray(part)) return part.map(written).join('')
  return part === false || part === undefined
    ? ''
    : String(part).replace(/[&<>"'%]/g, (sign) => `&#${sign.charCodeAt(0)};`)
}

/** Escapes every value that is not itself made by `html`. */
export const html = (texts: TemplateStringsArray, ...parts: Part[]): Html =>
  new Html(texts.map((text, at) => text + written(parts[at])).join(''))
