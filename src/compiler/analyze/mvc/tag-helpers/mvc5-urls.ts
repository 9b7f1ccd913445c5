import type * as Syntax from '../../../parse/syntax/index.ts'
import type { Binder } from '../../binder.ts'

function rooted(piece: Syntax.Tag['pieces'][number], base: string): Syntax.Tag['pieces'][number] {
  if (piece.kind !== 'attribute') return piece
  const [first, ...others] = piece.parts
  if (first?.kind !== 'literal' || !first.text.startsWith('~/')) return piece
  return { ...piece, parts: [{ ...first, text: base + first.text.slice(2) }, ...others] }
}

/** MVC 5 needs no tag helper for `~/`: its parser resolves it in any attribute. */
export function withMvc5Urls({ host: { mvc } }: Binder, tag: Syntax.Statement): Syntax.Statement {
  if (tag.kind !== 'tag' || tag.asWritten || !mvc.isMvc5) return tag
  return { ...tag, pieces: tag.pieces.map((each) => rooted(each, mvc.base)) }
}
