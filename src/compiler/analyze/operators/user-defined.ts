import type { Span } from '../../source.ts'
import type { Binder } from '../binder.ts'
import type { Expression } from '../bound.ts'
import { callBest } from '../expressions/use-member.ts'
import { positional, typeOfOperand, type Operand } from '../operand.ts'
import { applicable } from '../overloads/candidates.ts'
import type { Type } from '../symbols.ts'
import { supertypesOf } from '../types/hierarchy.ts'
import { keywordOf } from '../types/types.ts'

/** All its operators are the language's own. */
const isPlain = (type: Type): boolean => keywordOf(type) === 'int' || keywordOf(type) === 'bool'

/** The `operator` that the type of an operand declares, if one fits. */
export function userOperator(binder: Binder, operator: string, operands: Operand[], at: Span): Expression | undefined {
  if (operands.every((operand) => operand.kind !== 'pending' && isPlain(operand.type))) return undefined
  const overloads = operands
    .flatMap((operand) => typeOfOperand(operand) ?? [])
    .flatMap(supertypesOf)
    .flatMap((owner) => owner.symbol.membersNamed(`operator ${operator}`).map((member) => ({ member, owner })))
    .filter(({ member }, i, all) => all.findIndex((other) => other.member === member) === i)
  const args = positional(...operands)
  const candidates = applicable(overloads, args)
  return candidates.length > 0 ? callBest(binder, candidates, args, {}, at) : undefined
}
