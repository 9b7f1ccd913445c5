import { quote } from '../quote.ts'
import type { ModuleScope } from './links.ts'

/** The imports and constants of one module. Their names start with `$`, unlike those of C# variables, which have one later. */
export class Imports implements ModuleScope {
  readonly #runtime: (module: string) => string
  readonly #specifiers = new Map<string, string>()
  readonly #imports = new Map<string, Map<string, string>>()
  readonly #constants = new Map<string, string>()
  readonly #variables = new Map<string, string>()
  readonly #taken = new Set(['$v', '$o', '$d', '$w'])

  constructor(runtime: (module: string) => string) {
    this.#runtime = runtime
  }

  runtime(module: string, name: string): string {
    if (!this.#specifiers.has(module)) this.#specifiers.set(module, this.#runtime(module))
    return this.importFrom(this.#specifiers.get(module)!, name)
  }

  /** An empty name imports the module for its effects. */
  importFrom(specifier: string, name: string): string {
    let names = this.#imports.get(specifier)
    if (!names) this.#imports.set(specifier, (names = new Map()))
    if (name && !names.has(name)) names.set(name, this.newName(name === '*' ? 'module' : name))
    return names.get(name) ?? 'null'
  }

  hoist(code: string): string {
    if (!this.#constants.has(code)) this.#constants.set(code, this.newName('constant'))
    return this.#constants.get(code)!
  }

  /** Like `hoist`, for code that must not run before it is needed. */
  lazy(code: string): string {
    if (!this.#variables.has(code)) this.#variables.set(code, this.newName('cached'))
    return `(${this.#variables.get(code)} ??= ${code})`
  }

  /** It can stand in a template, as it is none of the placeholders. */
  newName(hint: string): string {
    const word = hint.replace(/[^\p{ID_Continue}]/gu, '')
    const stem = /^(this|args|value|type|default|\d.*)$/.test(word) ? `$_${word}` : `$${word}`
    let name = stem
    for (let n = 2; this.#taken.has(name); n++) name = `${stem}_${n}`
    this.#taken.add(name)
    return name
  }

  header(): string {
    const imports = [...this.#imports].flatMap(([specifier, names]) => {
      const from = quote(specifier)
      const named = [...names]
        .filter(([name]) => name !== '*')
        .map(([name, local]) => `${/^[\w$]+$/.test(name) ? name : quote(name)} as ${local}`)
      return [
        ...(names.size === 0 ? [`import ${from};\n`] : []),
        ...(names.has('*') ? [`import * as ${names.get('*')} from ${from};\n`] : []),
        ...(named.length > 0 ? [`import { ${named.join(', ')} } from ${from};\n`] : []),
      ]
    })
    const variables = this.#variables.size > 0 ? `var ${[...this.#variables.values()].join(', ')};\n` : ''
    return (
      imports.join('') + variables + [...this.#constants].map(([code, name]) => `const ${name} = ${code};\n`).join('')
    )
  }
}
