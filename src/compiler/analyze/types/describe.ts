import type { Type } from '../symbols.ts'
import { keywordOf } from './types.ts'

/** A type as C# spells it. */
export function describe(type: Type): string {
  switch (type.kind) {
    case 'named': {
      const args = type.args.length > 0 ? `<${type.args.map(describe).join(', ')}>` : ''
      return keywordOf(type) ?? type.symbol.name + args
    }
    case 'parameter':
      return type.name
    case 'array':
      return `${describe(type.element)}[${','.repeat(type.rank - 1)}]`
    case 'nullable':
      return `${describe(type.value)}?`
    case 'tuple':
      return `(${type.items.map(describe).join(', ')})`
    case 'anonymous':
      return `new { ${type.members.map((member) => `${describe(member.type)} ${member.name}`).join(', ')} }`
    case 'dynamic':
      return type.missing ?? 'dynamic'
    default:
      return type.kind
  }
}
