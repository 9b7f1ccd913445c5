/// <reference lib="dom" />

/** What is used of Idiomorph. */
export interface Morpher {
  morph(live: Element, next: Node[], options: object): unknown
}

/**
 * Applies to the open page only what differs between the HTML that the server last sent and what it sends now. So
 * what the user typed, and what scripts added or changed, stays wherever the edit did not touch it.
 */
export class Patcher {
  readonly #morpher: Morpher
  /** Each live node that came from the server, as it was sent. */
  readonly #sent = new WeakMap<Node, Node>()

  constructor(morpher: Morpher) {
    this.#morpher = morpher
    this.#remember(document.documentElement)
  }

  patch(page: Document): void {
    const { scrollX, scrollY } = window
    this.#patchAttributes(document.documentElement, page.documentElement)
    this.#patchHead(page.head)
    this.#patchBody(page.body)
    scrollTo({ left: scrollX, top: scrollY, behavior: 'instant' })
  }

  #remember(live: Node, sent: Node = live.cloneNode(true)): void {
    this.#sent.set(live, sent)
    for (let [a, b] = [live.firstChild, sent.firstChild]; a && b; a = a.nextSibling, b = b.nextSibling)
      this.#remember(a, b)
  }

  #patchAttributes(live: Element, next: Element): void {
    const sent = this.#sent.get(live) as Element
    for (const name of new Set([...sent.getAttributeNames(), ...next.getAttributeNames()])) {
      const value = next.getAttribute(name)
      if (value === sent.getAttribute(name)) continue
      if (value === null) live.removeAttribute(name)
      else live.setAttribute(name, value)
    }
    this.#sent.set(live, next.cloneNode())
  }

  /** Scripts are left alone: they are the same, or the page would be reloading. */
  #patchHead(next: HTMLHeadElement): void {
    const isPatched = ({ localName }: Element): boolean => localName !== 'script'
    const old = new Set([...document.head.children].filter((child) => isPatched(child) && this.#sent.has(child)))
    let previous: Element | undefined
    for (const child of [...next.children].filter(isPatched)) {
      const same = [...old].find((each) => this.#sent.get(each)!.isEqualNode(child))
      if (same) old.delete(same)
      else {
        this.#remember(child)
        if (previous) previous.after(child)
        else document.head.prepend(child)
      }
      previous = same ?? child
    }
    for (const child of old) child.remove()
  }

  #patchBody(next: HTMLElement): void {
    // Morphing moves nodes out of the new page, so each is compared through a copy.
    this.#remember(next)
    const [sent, before] = [this.#sent, new WeakMap<Node, Node | undefined>()]
    const stateOf = (node: Node | undefined, name: string): unknown =>
      node instanceof HTMLTextAreaElement && name === 'value'
        ? node.defaultValue
        : (node as Element | undefined)?.getAttribute(name)
    const callbacks = {
      beforeNodeMorphed(live: Node, fresh: Node): boolean {
        const [old, now] = [sent.get(live), sent.get(fresh) ?? fresh.cloneNode(true)]
        if (old && live.nodeName === 'SCRIPT' && (live as HTMLScriptElement).src) return false
        before.set(live, old)
        sent.set(live, now)
        return !old?.isEqualNode(now)
      },
      beforeAttributeUpdated: (name: string, live: Node): boolean =>
        stateOf(before.get(live), name) !== stateOf(sent.get(live), name),
      beforeNodeRemoved: (live: Node): boolean => sent.has(live) || live.nodeType !== Node.ELEMENT_NODE,
    }
    this.#patchAttributes(document.body, next)
    this.#morpher.morph(document.body, [...next.childNodes], { morphStyle: 'innerHTML', callbacks })
  }
}
