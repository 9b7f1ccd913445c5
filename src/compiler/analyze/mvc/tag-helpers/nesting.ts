import type * as Syntax from '../../../parse/syntax/index.ts'

const VOID = /^(area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/i

interface Range {
  tag: Syntax.Tag
  end: number
}

const keyOf = ({ name, optOut }: Syntax.Tag): string => (optOut ? '!' : '') + name.toLowerCase()

/** How the tags of one view nest. Lists are added from the outside in, as they are bound. */
export class Nesting {
  readonly #ranges: Range[] = []
  /** Of the tags whose parent is in their own list. */
  readonly #parents = new Map<Syntax.Tag, Syntax.Tag | undefined>()

  /** The place of each start tag's end tag in the list. An end tag also ends what is still open inside its element. */
  add(list: Syntax.Statement[]): Map<Syntax.Tag, number> {
    const ends = new Map<Syntax.Tag, number>()
    const open: Syntax.Tag[] = []
    const depthsByName = new Map<string, number[]>()
    const close = (depth: number, end: number): void => {
      for (const tag of open.splice(depth)) {
        depthsByName.get(keyOf(tag))!.pop()
        if (!VOID.test(tag.name)) this.#ranges.push({ tag, end })
      }
    }
    list.forEach((tag, at) => {
      if (tag.kind !== 'tag') return
      const last = open.at(-1)
      if (!tag.isEnd) this.#parents.set(tag, last && VOID.test(last.name) ? this.#parents.get(last) : last)
      if (tag.selfClosing || !(tag.name || tag.close)) return
      const depths = depthsByName.get(keyOf(tag)) ?? []
      depthsByName.set(keyOf(tag), depths)
      if (!tag.isEnd) return depths.push(open.push(tag) - 1)
      const depth = depths.at(-1)
      if (depth === undefined) return
      ends.set(open[depth], at)
      close(depth, tag.start)
    })
    close(0, list.at(-1)!.end)
    return ends
  }

  readonly parentOf = (child: Syntax.Tag): Syntax.Tag | undefined =>
    this.#parents.get(child) ??
    this.#ranges
      .filter(({ tag, end }) => tag.end <= child.start && child.start < end)
      .sort((a, b) => b.tag.start - a.tag.start)[0]?.tag
}
