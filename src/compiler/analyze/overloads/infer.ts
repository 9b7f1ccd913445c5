import { typeConverts } from '../conversions/classify.ts'
import type { Operand } from '../operand.ts'
import type { Type, TypeParameter } from '../symbols.ts'
import { asSupertype, delegateIn, elementTypeOf, signatureOf } from '../types/hierarchy.ts'
import { componentsOf, mentions, sameShape, substitute, withoutNull } from '../types/types.ts'

/** An argument, and the type of the parameter it is given for. */
export interface Pairing {
  value: Operand
  type: Type
}

class Inference {
  readonly fixed: (Type | undefined)[] = []
  readonly #parameters: TypeParameter[]
  readonly #bounds: Type[][]

  constructor(parameters: TypeParameter[]) {
    this.#parameters = parameters
    this.#bounds = parameters.map(() => [])
  }

  fromType(given: Type, wanted: Type): void {
    if (given.kind === 'null' || given.kind === 'void') return
    if (wanted.kind === 'parameter') this.#bounds[this.#parameters.indexOf(wanted)]?.push(given)
    else if (given.kind === 'dynamic' || given.kind === 'error')
      for (const part of componentsOf(wanted)) this.fromType(given, part)
    else if (wanted.kind === 'nullable') this.fromType(withoutNull(given), wanted.value)
    else {
      const match = wanted.kind === 'named' ? asSupertype(given, wanted.symbol) : given
      if (!match || !sameShape(match, wanted)) return
      const parts = componentsOf(match)
      componentsOf(wanted).forEach((part, i) => this.fromType(parts[i], part))
    }
  }

  fromValue({ value, type }: Pairing): void {
    if (value.kind !== 'pending') return this.fromType(value.type, type)
    const signature = signatureOf(delegateIn(type))
    if (signature)
      value.function?.parameterTypes?.forEach((given, i) => this.fromType(given, signature.parameters[i] ?? given))
    value.elements?.forEach((element, i) => {
      const wanted = type.kind === 'tuple' ? type.items[i] : (elementTypeOf(type) ?? type)
      if (wanted) this.fromValue({ value: element, type: wanted })
    })
  }

  /** Learns from the result of a function, once the types of its parameters are known. Says whether they are. */
  fromFunction({ value, type }: Pairing): boolean {
    const signature = signatureOf(delegateIn(type))
    if (value.kind !== 'pending' || !value.function || !signature) return true
    if ((value.function.arity ?? signature.parameters.length) !== signature.parameters.length) return true
    const needed = this.#parameters.flatMap((each, i) =>
      signature.parameters.some((parameter) => mentions(parameter, (part) => part === each)) ? [i] : [],
    )
    if (!needed.every((i) => this.#bounds[i].length > 0)) return false
    if (!needed.every((i) => this.fix(i))) return true
    const result = value.function.resultFor(
      signature.parameters.map((each) => substitute(each, this.#parameters, this.fixed)),
    )
    if (result) this.fromType(result, signature.result)
    return true
  }

  fix(index: number): Type | undefined {
    const bounds = this.#bounds[index]
    return (this.fixed[index] ??=
      bounds.find((type) => type.kind === 'dynamic') ??
      bounds.find((type) => bounds.every((other) => typeConverts(other, type))))
  }
}

export function inferTypeArguments(parameters: TypeParameter[], pairings: Pairing[]): Type[] | undefined {
  const inference = new Inference(parameters)
  for (const pairing of pairings) inference.fromValue(pairing)
  for (let open = pairings, before = Infinity; open.length < before;) {
    before = open.length
    open = open.filter((pairing) => !inference.fromFunction(pairing))
  }
  const args = parameters.map((_, i) => inference.fix(i))
  return args.every((type) => type !== undefined) ? args : undefined
}
