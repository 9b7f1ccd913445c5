import { converts, isSubtype } from '../conversions/classify.ts'
import type { Found } from '../declarations/member-lookup.ts'
import type { Argument } from '../operand.ts'
import type { Parameter, Type } from '../symbols.ts'
import { elementTypeOf } from '../types/hierarchy.ts'
import { isValueType, sameType, seenFrom, substitute } from '../types/types.ts'
import { inferTypeArguments } from './infer.ts'

/** An overload that the arguments fit. */
export interface Candidate extends Found {
  typeArgs: Type[]
  /** For each argument, the index of its parameter. */
  positions: number[]
  /** For each argument, the type it converts to. */
  types: Type[]
  /** The last arguments are the elements of `params`. */
  isExpanded: boolean
}

function positionsOf(parameters: Parameter[], args: Argument[], isExpanded: boolean): number[] | undefined {
  const last = parameters.length - 1
  if (
    !isExpanded &&
    (args.length > parameters.length || (args.length <= last && !parameters[last].default && !args.at(-1)?.name))
  )
    return undefined
  const positions = args.map(({ name }, i) =>
    name === undefined ? (isExpanded ? Math.min(i, last) : i) : parameters.findIndex((each) => each.name === name),
  )
  const isSpread = (position: number): boolean => isExpanded && position === last
  const fit = positions.every((at, i) => at >= 0 && at <= last && (isSpread(at) || positions.indexOf(at) === i))
  const complete = parameters.every((parameter, i) => parameter.default || isSpread(i) || positions.includes(i))
  return fit && complete ? positions : undefined
}

function fitsParameter({ value, passing }: Argument, parameter: Parameter, type: Type): boolean {
  if (passing !== (parameter.passing === 'params' ? undefined : parameter.passing)) return false
  if (!passing || value.kind === 'pending') return converts(value, type)
  return sameType(value.type, type) || [value.type, type].some(({ kind }) => kind === 'dynamic' || kind === 'error')
}

function meetsConstraints({ member, owner }: Found, typeArgs: Type[]): boolean {
  return member.typeParameters.every((parameter, i) => {
    const type = typeArgs[i]
    if (type.kind === 'dynamic' || type.kind === 'error') return true
    // The library lists few of the interfaces of its types, so only a class written in C# is held to one.
    const classes = parameter.constraints.filter((each) => each.kind === 'named' && !each.symbol.library)
    const wanted = classes.map((each) => substitute(seenFrom(owner, each), member.typeParameters, typeArgs))
    return (!parameter.isValueType || isValueType(type)) && wanted.every((each) => isSubtype(type, each))
  })
}

function inForm(found: Found, args: Argument[], given: Type[] | undefined, isExpanded: boolean): Candidate | undefined {
  const { parameters, typeParameters } = found.member
  const positions = positionsOf(parameters, args, isExpanded)
  if (!positions || (given && given.length !== typeParameters.length)) return undefined
  const open = positions.map((position) => {
    const type = seenFrom(found.owner, parameters[position].type)
    return isExpanded && position === parameters.length - 1 ? (elementTypeOf(type) ?? type) : type
  })
  const pairings = args.map(({ value }, i) => ({ value, type: open[i] }))
  const typeArgs = given ?? (typeParameters.length > 0 ? inferTypeArguments(typeParameters, pairings) : [])
  if (!typeArgs || !meetsConstraints(found, typeArgs)) return undefined
  const types = open.map((type) => substitute(type, typeParameters, typeArgs))
  const fits = args.every((argument, i) => fitsParameter(argument, parameters[positions[i]], types[i]))
  return fits ? { member: found.member, owner: found.owner, typeArgs, positions, types, isExpanded } : undefined
}

/** With a `dynamic` argument, an overload with `params` may fit in both its forms. */
export function applicable(overloads: Found[], args: Argument[], typeArgs?: Type[]): Candidate[] {
  const last = args.at(-1)?.value
  return overloads.flatMap((found) => {
    const normal = inForm(found, args, typeArgs, false)
    const isSettled = normal && (last?.kind === 'pending' || last?.type.kind !== 'dynamic')
    const canExpand = !isSettled && found.member.parameters.at(-1)?.passing === 'params'
    return [normal, canExpand ? inForm(found, args, typeArgs, true) : undefined].filter((each) => each !== undefined)
  })
}
