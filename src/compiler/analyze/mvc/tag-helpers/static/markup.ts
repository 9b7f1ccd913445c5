import { quoteOf } from '../../../../../runtime/mvc/tag-helpers/attributes.ts'
import { SELF_CLOSING, START_AND_END } from '../../../../../runtime/mvc/tag-helpers/element.ts'
import { encode } from '../../../../../runtime/view/output/encode.ts'
import type * as Syntax from '../../../../parse/syntax/index.ts'
import type { Span } from '../../../../source.ts'
import type { Binder } from '../../../binder.ts'
import type { Expression, Statement } from '../../../bound.ts'
import { inline, stringValue } from '../../../build.ts'
import { bindAttribute } from '../../../markup/attributes.ts'
import { outputHtml, text } from '../../../markup/output.ts'
import { inBlock } from '../../../statements/index.ts'
import { builtIn } from '../../../types/types.ts'
import { constantText } from '../../code.ts'
import { styleOf, type Attribute, type Element } from '../element.ts'

/** Literal HTML, an expression that gives HTML, or statements that write it. */
export type Piece = string | Expression | Statement[]

export const written = (pieces: Piece[], at: Span): Statement[] =>
  pieces.flatMap((piece) => {
    if (Array.isArray(piece)) return piece
    const literal = typeof piece === 'string' ? piece : constantText(piece)
    return literal === undefined ? [outputHtml(piece as Expression)] : [text(literal, at)]
  })

/** How other characters are encoded depends on the option `encode`, which only the render knows. */
export const isAscii = (value: string): boolean => !/[^\0-~]/.test(value)

export function encoded(value: Expression): Expression {
  const literal = constantText(value)
  if (literal !== undefined && isAscii(literal)) return stringValue(encode(literal), value)
  return inline('#view/output/encode:encode($0)', [value], builtIn('string'), value)
}

export const quoteFor = (syntax: Syntax.TagAttribute): string => quoteOf(styleOf(syntax))

/** An attribute as a tag helper writes it again: one space before it, and its value in quotes. */
export function plainAttribute(binder: Binder, syntax: Syntax.TagAttribute): Statement[] {
  const quote = syntax.equals && (quoteFor(syntax) as '"')
  return bindAttribute(binder, {
    ...syntax,
    leading: ' ',
    equals: syntax.equals && '=',
    quote: quote as '"',
    closeQuote: quote,
  })
}

/** A bound attribute that is written all the same. Its value is text. */
export const copiedAttribute = ({ syntax, value }: Attribute): Piece[] => [
  ` ${syntax.name}=${quoteFor(syntax)}`,
  encoded(value!),
  quoteFor(syntax),
]

/** The start tag without its closing bracket. `special` may take an attribute over; other bound ones vanish. */
export const startTag = (
  binder: Binder,
  element: Element,
  special?: (attribute: Attribute) => Piece[] | undefined,
): Piece[] => [
  `<${element.name}`,
  ...element.attributes.flatMap(
    (attribute) => special?.(attribute) ?? (attribute.value ? [] : [plainAttribute(binder, attribute.syntax)]),
  ),
]

export const childrenOf = (binder: Binder, element: Element): Statement[] =>
  element.children.length ? [inBlock(binder, element, (inner) => inner.statements(element.children))] : []

export const bracketOf = ({ mode }: Element): string => (mode === SELF_CLOSING ? ' />' : '>')

/** What follows the attributes. */
export const restOf = (element: Element, content: Piece): Piece[] =>
  element.mode === START_AND_END ? ['>', content, `</${element.name}>`] : [bracketOf(element)]

/** The content, when it is text alone. */
export const literalChildren = ({ children }: Element): string | undefined =>
  children.every((child) => child.kind === 'text') ? children.map((child) => child.text).join('') : undefined
