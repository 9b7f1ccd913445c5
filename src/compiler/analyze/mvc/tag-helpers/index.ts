import type * as Syntax from '../../../parse/syntax/index.ts'
import type { Span } from '../../../source.ts'
import type { Binder } from '../../binder.ts'
import type { Statement } from '../../bound.ts'

export interface HelpedElement extends Span {
  kind: 'element'
  bind(binder: Binder): Statement[]
}

export const pairTagHelpers = (statements: Syntax.Statement[], _binder: Binder): (Syntax.Statement | HelpedElement)[] =>
  statements
