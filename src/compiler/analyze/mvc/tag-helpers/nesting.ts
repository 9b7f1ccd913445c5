import { sameName } from '../../../../runtime/mvc/caseless.ts'
import type * as Syntax from '../../../parse/syntax/index.ts'

const VOID = /^(area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/i

interface Range {
  tag: Syntax.Tag
  end: number
}

/** How the tags of one view nest. Lists are added from the outside in, as they are bound. */
export class Nesting {
  readonly #ranges: Range[] = []

  /** The place of each start tag's end tag in the list. An end tag also ends what is still open inside its element. */
  add(list: Syntax.Statement[]): Map<Syntax.Tag, number> {
    const ends = new Map<Syntax.Tag, number>()
    const open: Syntax.Tag[] = []
    const close = (tags: Syntax.Tag[], end: number): void => {
      for (const tag of tags) if (!VOID.test(tag.name)) this.#ranges.push({ tag, end })
    }
    list.forEach((tag, at) => {
      if (tag.kind !== 'tag' || tag.selfClosing) return
      if (!tag.isEnd) return open.push(tag)
      const depth = open.findLastIndex((start) => start.optOut === tag.optOut && sameName(start.name, tag.name))
      if (depth < 0) return
      ends.set(open[depth], at)
      close(open.splice(depth), tag.start)
    })
    close(open, list.at(-1)!.end)
    return ends
  }

  readonly parentOf = ({ start }: Syntax.Tag): Syntax.Tag | undefined =>
    this.#ranges.filter(({ tag, end }) => tag.end <= start && start < end).sort((a, b) => b.tag.start - a.tag.start)[0]
      ?.tag
}
