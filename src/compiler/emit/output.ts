import type { Expression, Statement } from '../analyze/bound.ts'
import { directHtml, htmlOf } from '../analyze/markup/html-of.ts'
import { hasForm, isNamed, isObjectLike } from '../analyze/types/types.ts'
import { withValueSemantics } from '../analyze/conversions/boxing.ts'
import { quote } from '../quote.ts'
import { withTextInChoices, type Piece } from './choices.ts'
import type { Emitter } from './emitter.ts'
import { emitExpression } from './expressions.ts'
import { appending, isSharing } from './functions.ts'
import { mark } from './source-map.ts'

export type Write = Statement & { kind: 'text' | 'output' }

/** A longer sum would nest too deeply for the tools that read it. */
const LONGEST_SUM = 64

const mayBeTemplate = (value: Expression): boolean =>
  !directHtml(value) &&
  (isObjectLike(value.type) ||
    hasForm(value.type, 'interface') ||
    isNamed(value.type, 'Microsoft.AspNetCore.Mvc.Razor.HelperResult'))

/** Text that follows text is one piece. */
function piecesOf(emitter: Emitter, writes: Write[]): Piece[] {
  const defers = emitter.frames.findLast(({ kind }) => kind === 'buffer')?.defers ?? false
  const pieces: Piece[] = []
  for (const write of writes) {
    const isDeferred = write.kind === 'output' && !write.isHtml && defers && mayBeTemplate(write.value)
    const value = write.kind === 'text' ? write.text : write.isHtml || isDeferred ? write.value : htmlOf(write.value)
    if (typeof value !== 'string' && (isDeferred || value.kind !== 'constant'))
      pieces.push({ value, isDeferred, at: write })
    else
      pieces.push(
        (typeof pieces.at(-1) === 'string' ? pieces.pop() : '') +
          (typeof value === 'string' ? value : String(value.value ?? '')),
      )
  }
  return pieces.filter((piece) => piece !== '')
}

/** Writes what follows one another as one sum, as far as no value can see or change the buffer. */
export function emitWrites(emitter: Emitter, writes: Write[]): string {
  if (emitter.links.isTrial) writes = writes.filter(({ kind }) => kind !== 'text')
  if (emitter.frame.kind !== 'buffer') emitter.needsSharedBuffer = true
  const isStepwise = isSharing(emitter) || emitter.frame.tryDepth > 0
  let code = ''
  let sum: string[] = []
  const flush = (): void => {
    if (sum.length === 0) return
    emitter.frame.sums.push(sum.join(' + '))
    code += appending(emitter.frame.sums.at(-1)!)
    sum = []
  }
  const pieces = piecesOf(emitter, writes)
  for (const piece of isStepwise || emitter.links.isTrial ? pieces : withTextInChoices(pieces)) {
    if (sum.length >= LONGEST_SUM) flush()
    if (typeof piece === 'string') sum.push(quote(piece))
    else if (!piece.isDeferred && !isStepwise) sum.push(mark(piece.at) + emitExpression(emitter, piece.value))
    else {
      flush()
      const value = emitter.temporary()
      code += `${mark(piece.at)}${value} = ${emitExpression(emitter, piece.isDeferred ? withValueSemantics(piece.value) : piece.value)};\n`
      sum.push(
        piece.isDeferred ? `${emitter.runtime('view/output/template', 'writeOrDefer')}(${value}, $o, $d)` : value,
      )
    }
  }
  flush()
  return code
}
