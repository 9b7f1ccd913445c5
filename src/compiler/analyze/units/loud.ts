import type { BoundModule, BoundNode, Unit } from '../bound.ts'
import type { Member } from '../symbols.ts'
import { walk } from '../walk.ts'
import { isRepeated, lowerUse } from './use.ts'

/** The units that a module uses and that can have diagnostics. Finding all of them would take writing its code. */
export function loudUnits({ functions }: BoundModule): Unit[] {
  const found = new Set<Unit>()
  const seen = new Set<BoundNode>()
  const members = new Set<Member>()

  function visit(node: BoundNode): boolean {
    if (node.kind === 'unit' && !node.unit.isQuiet) found.add(node.unit)
    const use = node.kind === 'assign' ? node.target : node
    if ((use.kind !== 'call' && use.kind !== 'read') || use.member.row) return true
    if (use === node && isRepeated(members, use)) return true
    if (!seen.has(node)) {
      seen.add(node)
      walk(lowerUse(use, node.kind === 'assign' ? node.value : undefined), visit)
    }
    return false
  }

  for (const { body } of functions) walk(body, visit)
  return [...found]
}
