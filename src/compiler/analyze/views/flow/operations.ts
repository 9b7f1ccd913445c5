import type { Call, Inline } from '../../bound.ts'
import { evaluate } from './expressions.ts'
import type { FlowState } from './state.ts'
import { unknownValue, type Value } from './values.ts'

export function evaluateOperation(state: FlowState, node: Call | Inline): Value {
  for (const operand of [...(node.kind !== 'inline' && node.receiver ? [node.receiver] : []), ...node.args])
    evaluate(state, operand)
  return unknownValue(state.logic)
}
