import { identifierEnd, matchAt } from '../scan/chars.ts'
import { isTypeKeyword } from '../scan/tokens.ts'
import { VALUE_KEYWORDS } from './expressions.ts'
import { ViewParser } from './view-parser.ts'

const ASSIGNED = /\s*=(?!=)/y

/** Reads an attribute whose whole value is C#, where an `@` that would start code in markup means nothing. */
export class AttributeParser extends ViewParser {
  protected override tokenStartFrom(pos: number): number {
    const { text } = this
    const start = super.tokenStartFrom(pos)
    if (text[start] !== '@' || start === this.escapedName || text[start - 1] === '.') return start
    const end = identifierEnd(text, start + 1)
    const word = text.slice(start + 1, end)
    const isKeyword = VALUE_KEYWORDS.has(word) || isTypeKeyword(word) || /^(await|nameof|new)$/.test(word)
    return text[start + 1] === '(' || (isKeyword && !matchAt(ASSIGNED, text, end)) ? start + 1 : start
  }
}
