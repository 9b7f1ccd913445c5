import type * as Syntax from '../../parse/syntax/index.ts'
import type { NamedType, Type, TypeSymbol } from '../symbols.ts'
import { supertypesOf } from '../types/hierarchy.ts'
import { named, orNull, selfType, tupleOf } from '../types/types.ts'
import { levelsOf, qualify, type NameScope } from './name-scope.ts'
import { resolveQualified, resolveType } from './resolve-type.ts'

export type TypeOrNamespace = { kind: 'namespace'; name: string } | { kind: 'type'; type: Type; alsoMeans?: TypeSymbol }

/** What the `using` directives of one level bring in. */
export interface Imported {
  namespaces: string[]
  statics: NamedType[]
  aliases: Map<string, Syntax.TypeSyntax>
  /** Some name a namespace that is neither in the project nor part of .NET. */
  hasForeign: boolean
  /** One of those is not Microsoft's either. */
  hasPackage?: boolean
}

export const dottedName = (syntax: Syntax.NamedType): string =>
  qualify(syntax.qualifier ? dottedName(syntax.qualifier) : '', syntax.name)

const imported = new WeakMap<Syntax.UsingDirective[], Imported>()
const NOTHING: Imported = { namespaces: [], statics: [], aliases: new Map(), hasForeign: false }

/** The target of a using does not see the usings beside it. */
const bare = (level: NameScope): NameScope => ({
  ...level,
  usings: undefined,
  parent: level.namespace ? level.parent : undefined,
})

export function importedAt(level: NameScope): Imported {
  const { usings } = level
  if (!usings) return NOTHING
  let found = imported.get(usings)
  if (found) return found
  imported.set(usings, (found = { namespaces: [], statics: [], aliases: new Map(), hasForeign: false }))
  for (const { alias, isStatic, target } of usings) {
    if (alias) found.aliases.set(alias.name, target)
    if (alias || target.kind !== 'namedType') continue
    const meaning = resolveQualified(target, bare(level))
    if (!meaning && !/^(System|Microsoft)\b/.test(dottedName(target))) found.hasPackage = true
    if (!meaning) found.hasForeign = true
    else if (meaning.kind === 'namespace') found.namespaces.push(meaning.name)
    else if (isStatic && meaning.type.kind === 'named') found.statics.push(meaning.type)
  }
  return found
}

export function instantiate(symbol: TypeSymbol, args: Type[]): Type {
  if (symbol.fullName === 'System.Nullable`1') return orNull(args[0])
  return /^System\.ValueTuple`[2-9]/.test(symbol.fullName) ? tupleOf(args) : named(symbol, args)
}

const typeMeaning = (symbol: TypeSymbol, args: Type[]): TypeOrNamespace => ({
  kind: 'type',
  type: instantiate(symbol, args),
})

export function nestedIn(type: Type, name: string, args: Type[]): TypeOrNamespace | undefined {
  const owners = type.kind === 'named' && type.symbol.isResolvingBases ? [type] : supertypesOf(type)
  for (const owner of owners) {
    const symbol = owner.symbol.nested(name, args.length)
    if (symbol) return typeMeaning(symbol, [...owner.args, ...args])
  }
}

export function inNamespace(
  scope: NameScope,
  namespace: string,
  name: string,
  args: Type[],
): TypeOrNamespace | undefined {
  const symbol = scope.table!.find(namespace, name, args.length)
  if (symbol) return typeMeaning(symbol, args)
  const inner = qualify(namespace, name)
  return args.length === 0 && scope.table!.hasNamespace(inner) ? { kind: 'namespace', name: inner } : undefined
}

function throughUsings(level: NameScope, name: string, args: Type[]): TypeOrNamespace | undefined {
  const { namespaces, statics, aliases } = importedAt(level)
  const target = args.length === 0 ? aliases.get(name) : undefined
  if (target) {
    const meaning = target.kind === 'namedType' ? resolveQualified(target, bare(level)) : undefined
    return meaning ?? { kind: 'type', type: resolveType(target, bare(level)) }
  }
  const found = new Set(namespaces.flatMap((namespace) => level.table!.find(namespace, name, args.length) ?? []))
  // The library's usings are partly guessed, so the project's own type wins.
  const own = [...found].filter(
    (symbol) => !symbol.library && (found.size === 1 || level.table!.canName(level.file, symbol)),
  )
  const symbol = own[0] ?? [...found][0]
  if (symbol) return { kind: 'type', type: instantiate(symbol, args), alsoMeans: own[1] }
  return statics.map((type) => nestedIn(type, name, args)).find(Boolean)
}

/** What a simple name means at one level of a scope. */
export function lookUpAt(level: NameScope, name: string, args: Type[]): TypeOrNamespace | undefined {
  const type = level.typeParameters?.find((each) => each.name === name) ?? level.aliases?.get(name)
  if (type) return { kind: 'type', type }
  if (!level.table) return undefined
  if (level.type) return nestedIn(selfType(level.type), name, args)
  if (level.namespace === undefined) return undefined
  return inNamespace(level, level.namespace, name, args) ?? throughUsings(level, name, args)
}

export function lookUpType(scope: NameScope, name: string, args: Type[]): TypeOrNamespace | undefined {
  for (const level of levelsOf(scope)) {
    const meaning = lookUpAt(level, name, args)
    if (meaning) return meaning
  }
}

export const hasForeignUsing = (scope: NameScope): boolean =>
  levelsOf(scope).some((level) => importedAt(level).hasForeign)

export const hasPackageUsing = (scope: NameScope): boolean =>
  levelsOf(scope).some((level) => importedAt(level).hasPackage)
