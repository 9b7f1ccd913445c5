import { sameName } from '../../../../runtime/mvc/caseless.ts'
import { badTagHelperDirective } from '../../../diagnostics/mvc.ts'
import type * as Syntax from '../../../parse/syntax/index.ts'
import { placeIn } from '../../../source.ts'
import type { Binder, ViewInfo } from '../../binder.ts'
import { perProject } from '../classes.ts'
import { builtInHelpers, MVC_ASSEMBLY, projectHelpers, RAZOR_ASSEMBLY, type TagHelper } from './helpers.ts'
import { attributesOf, hasPrefix, meetsRule, type Rule } from './rules.ts'

export interface Match {
  /** The element's name without the `@tagHelperPrefix`. */
  name: string
  helpers: TagHelper[]
  /** It has no end tag and no content. */
  isVoid: boolean
}

/** Views with the same directives share one. */
const catalogsOf = perProject(() => new Map<string, Catalog>())

/** The tag helpers that the directives of one view and its imports turn on. */
export class Catalog {
  /** Assemblies that were added but whose source is not in the project. */
  readonly packages = new Set<string>()
  readonly #helpers = new Set<TagHelper>()
  readonly #rules = new Map<string, [TagHelper, Rule][]>()
  #prefix = ''

  constructor(binder: Binder, view: ViewInfo) {
    const directives = [...view.imports, view].flatMap(({ tree }) => tree.tagHelpers)
    const key = directives.map(({ kind, value }) => `${kind} ${value}`).join('\n')
    const same = catalogsOf(binder).get(key)
    if (same) return same
    const faults = binder.diagnostics.length
    for (const helper of binder.host.mvc.isMvc5 ? [] : builtInHelpers(binder))
      if (helper.assembly === RAZOR_ASSEMBLY) this.#helpers.add(helper)
    for (const { tree, file } of [...view.imports, view])
      for (const directive of tree.tagHelpers)
        if (!this.#follow(binder, directive))
          binder.diagnostics.push({ ...badTagHelperDirective(directive.value), at: placeIn(file, directive) })
    for (const helper of this.#helpers)
      for (const rule of helper.rules)
        this.#rules.set(rule.element, [...(this.#rules.get(rule.element) ?? []), [helper, rule]])
    if (binder.diagnostics.length === faults) catalogsOf(binder).set(key, this)
  }

  get hasMvcHelpers(): boolean {
    return [...this.#helpers].some(({ assembly }) => assembly === MVC_ASSEMBLY)
  }

  /** The name under which helpers know an element, unless they must leave it alone. */
  nameOf({ name, optOut }: Syntax.Tag): string | undefined {
    return optOut || !hasPrefix(name, this.#prefix) ? undefined : name.slice(this.#prefix.length)
  }

  match(tag: Syntax.Tag, parentOf: (tag: Syntax.Tag) => Syntax.Tag | undefined): Match | undefined {
    const name = this.nameOf(tag)
    if (name === undefined) return undefined
    const attributes = tag.isEnd ? [] : attributesOf(tag)
    // Only an element that has a tag helper of its own counts as a parent.
    const hasParent = (wanted: string): boolean => {
      const parent = parentOf(tag)
      return !!parent && sameName(this.match(parent, parentOf)?.name ?? '', wanted)
    }
    const isMet = ([, rule]: [TagHelper, Rule]): boolean =>
      (attributes.length > 0 || rule.attributes.length === 0) &&
      meetsRule(attributes, rule) &&
      (!rule.parent || hasParent(rule.parent))
    const met = [name.toLowerCase(), '*'].flatMap((element) => this.#rules.get(element)?.filter(isMet) ?? [])
    if (!met.length) return undefined
    return { name, helpers: [...new Set(met.map(([helper]) => helper))], isVoid: met.some(([, rule]) => rule.isVoid) }
  }

  /** Says whether the directive is well formed. */
  #follow(binder: Binder, { kind, value }: Syntax.TagHelperDirective): boolean {
    if (kind === 'tagHelperPrefix') {
      this.#prefix = value
      return true
    }
    const [pattern, assembly, extra] = value.split(',').map((part) => part.trim())
    if (!pattern || !assembly || extra !== undefined) return false
    const isBuiltIn = assembly === MVC_ASSEMBLY || assembly === RAZOR_ASSEMBLY
    const isNamed = ({ fullName }: TagHelper): boolean =>
      pattern.endsWith('*') ? fullName.startsWith(pattern.slice(0, -1)) : fullName === pattern
    for (const helper of isBuiltIn ? builtInHelpers(binder) : projectHelpers(binder))
      if (helper.assembly === assembly && isNamed(helper))
        this.#helpers[kind === 'addTagHelper' ? 'add' : 'delete'](helper)
    const isKnown =
      isBuiltIn ||
      assembly === binder.host.assembly ||
      binder.host.sources().some((source) => source.assembly === assembly)
    if (!isKnown && kind === 'addTagHelper') this.packages.add(assembly)
    else if (pattern === '*') this.packages.delete(assembly)
    return true
  }
}
