import type { Local } from './symbols.ts'

/** The variables of one block. */
export class Scope {
  readonly locals: Local[]
  readonly #parent?: Scope
  /** The outermost block of a function, whose names may hide those around it. */
  readonly #isBoundary: boolean
  readonly #names = new Map<string, Local>()
  readonly #usedInside = new Set<string>()

  constructor(parent?: Scope, isBoundary = false, locals: Local[] = []) {
    this.locals = locals
    this.#parent = parent
    this.#isBoundary = isBoundary
  }

  find(name: string): Local | undefined {
    return this.#names.get(name) ?? this.#parent?.find(name)
  }

  get names(): string[] {
    return [...this.#names.keys(), ...(this.#parent?.names ?? [])]
  }

  /** Says whether C# allows the name here. Only a `variable` is declared by the block, unlike a parameter. */
  add(local: Local, as: 'variable' | 'parameter' = 'variable'): boolean {
    const isFree = !this.#usedInside.has(local.name) && this.#claim(local.name)
    this.#names.set(local.name, local)
    if (as === 'variable') this.locals.push(local)
    return isFree
  }

  #claim(name: string): boolean {
    if (this.#names.has(name)) return false
    if (this.#isBoundary || !this.#parent) return true
    this.#parent.#usedInside.add(name)
    return this.#parent.#claim(name)
  }
}
