import { placeIn } from '../../../source.ts'
import type { Expression, Link } from '../../bound.ts'
import type { SlotAction, ViewRequest } from '../links.ts'
import { evaluate, test } from './expressions.ts'
import { ALWAYS, NEVER } from './logic.ts'
import type { FlowState } from './state.ts'
import { runBody } from './statements.ts'
import { SECTION, type SlotEvent, type ViewEvent } from './summary.ts'
import { booleanValue, constantValue, unknownValue, type Value } from './values.ts'

export function recordCall(state: FlowState, link: Link, request: ViewRequest): Value {
  const [, name] = [0, 1, request.hasModel ? 2 : 0, 4].map((at) => evaluate(state, link.args[at]))
  const { reach, isCaught, isInSection } = state
  const call = { action: 'call', request, name, when: reach, at: placeIn(state.file, link.args[1]), isCaught } as const
  state.events.push(call)
  state.summary.calls.push({ ...call, isInSection })
  return unknownValue(state.logic)
}

export function recordSlot(state: FlowState, link: Link, action: SlotAction): Value {
  const { logic } = state
  const [, nameNode, third] = link.args
  state.summary.actions.add(action)
  state.summary.slotUses.add(link.start)
  const names = nameNode ? evaluate(state, nameNode) : constantValue(null)
  const isRequired = action === 'render' ? test(state, third) : NEVER
  const content = action === 'define' || action === 'fill' ? contentEvents(state, third) : []
  let isDefined = NEVER
  for (const { when, constant } of names) {
    const name = typeof constant === 'string' ? constant : undefined
    const event: SlotEvent = {
      action,
      name,
      isRequired,
      content,
      when: logic.and(state.reach, when),
      at: placeIn(state.file, link),
    }
    state.events.push({ ...event, isCaught: state.isCaught })
    const answer = logic.is(name === undefined ? logic.newSubject() : SECTION + name.toLowerCase(), true)
    isDefined = logic.or(isDefined, logic.and(when, answer))
  }
  return action === 'ask' ? booleanValue(logic, isDefined) : unknownValue(logic)
}

/** The list is filled once the view has ended, which is when the content runs. */
function contentEvents(state: FlowState, content: Expression): ViewEvent[] {
  const events: ViewEvent[] = []
  const { isInClosure } = state
  state.deferred.push(() => {
    Object.assign(state, { events, isInClosure, isInSection: true, reach: ALWAYS })
    if (content.kind === 'content') runBody(state, ALWAYS, content.body)
    else evaluate(state, content)
  })
  return events
}
