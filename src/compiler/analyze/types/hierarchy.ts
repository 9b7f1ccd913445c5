import type { NamedType, Type, TypeSymbol } from '../symbols.ts'
import { builtIn, DYNAMIC, known, seenFrom, selfType, VOID } from './types.ts'

const instantiated = new WeakMap<NamedType, NamedType[]>()
const ancestry = new WeakMap<TypeSymbol, NamedType[]>()

/** In terms of its own type parameters: itself, its base classes, its interfaces, and `object`. */
function ancestorsOf(symbol: TypeSymbol): NamedType[] {
  let found = ancestry.get(symbol)
  if (found) return found
  // Set first, so that bases in a circle end.
  ancestry.set(symbol, [selfType(symbol)])
  const implied = symbol.form === 'enum' ? [known('System.Enum')] : []
  const all = [selfType(symbol), ...[...implied, ...symbol.bases].flatMap(supertypesOf)]
  const object = builtIn('object')
  const unique = all.filter(
    (type, i) =>
      type.symbol !== object.symbol && (type.args.length > 0 || all.findIndex((t) => t.symbol === type.symbol) === i),
  )
  const isInterface = (type: NamedType): number => Number(type.symbol.form === 'interface')
  found = [...unique.toSorted((a, b) => isInterface(a) - isInterface(b)), object]
  if (!symbol.isResolvingBases) ancestry.set(symbol, found)
  else ancestry.delete(symbol)
  return found
}

/** Every named type whose members a value of this type has, nearest first. */
export function supertypesOf(type: Type): NamedType[] {
  switch (type.kind) {
    case 'named': {
      const ancestors = ancestorsOf(type.symbol)
      if (type.args.length === 0) return ancestors
      let found = instantiated.get(type)
      if (found?.length !== ancestors.length)
        instantiated.set(type, (found = ancestors.map((base) => seenFrom(type, base) as NamedType)))
      return found
    }
    case 'array':
      return [known('System.Array'), known('IList', type.element), known('IReadOnlyList', type.element)]
        .flatMap(supertypesOf)
        .filter((base) => base.symbol !== builtIn('object').symbol)
        .concat(builtIn('object'))
    case 'nullable':
      return supertypesOf(known('System.Nullable', type.value))
    case 'parameter':
      return [...type.constraints.flatMap(supertypesOf), builtIn('object')]
    case 'tuple':
    case 'anonymous':
      return [builtIn('object')]
    default:
      return []
  }
}

export const asSupertype = (type: Type, symbol: TypeSymbol): NamedType | undefined =>
  supertypesOf(type).find((base) => base.symbol === symbol)

/** The supertype with this full name, such as ``System.Collections.Generic.IEnumerable`1``. */
export const supertypeNamed = (type: Type, fullName: string): NamedType | undefined =>
  supertypesOf(type).find((base) => base.symbol.fullName === fullName)

export const baseClassOf = (type: NamedType): NamedType | undefined =>
  supertypesOf(type)
    .slice(1, -1)
    .find((base) => base.symbol.form === 'class')

/** It derives from a class that is neither in the project nor in the library, so it may have any member. */
export const hasMissingBase = (type: Type): boolean =>
  supertypesOf(type).some(({ symbol }) =>
    symbol.bases.some(
      (base) => base.kind === 'dynamic' && (symbol.form === 'interface' || !/^I[A-Z]/.test(base.missing ?? '')),
    ),
  )

export function elementTypeOf(type: Type): Type | undefined {
  if (type.kind === 'dynamic' || type.kind === 'error') return type.kind === 'error' ? type : DYNAMIC
  const generic = supertypeNamed(type, 'System.Collections.Generic.IEnumerable`1')
  return generic?.args[0] ?? (supertypeNamed(type, 'System.Collections.IEnumerable') && builtIn('object'))
}

/** What awaiting it gives; `undefined` when it is no task. */
export function taskResultOf(type: Type): Type | undefined {
  if (type.kind !== 'named' || type.symbol.namespace !== 'System.Threading.Tasks') return undefined
  return /^(Value)?Task$/.test(type.symbol.name) ? (type.args[0] ?? VOID) : undefined
}

export interface DelegateSignature {
  parameters: Type[]
  result: Type
}

export function signatureOf(type: Type): DelegateSignature | undefined {
  if (type.kind !== 'named' || type.symbol.form !== 'delegate') return undefined
  const [invoke] = type.symbol.membersNamed('Invoke')
  return { parameters: invoke.parameters.map((each) => seenFrom(type, each.type)), result: seenFrom(type, invoke.type) }
}

/** The delegate type that a lambda is bound as when it converts to `type`. */
export const delegateIn = (type: Type): Type =>
  type.kind === 'named' && type.symbol.library?.fromLambda ? type.args[0] : type

export const delegateOf = ({ parameters, result }: DelegateSignature): NamedType =>
  result.kind === 'void' ? known('System.Action', ...parameters) : known('System.Func', ...parameters, result)
