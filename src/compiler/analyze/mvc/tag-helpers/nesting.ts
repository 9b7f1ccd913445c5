import { sameName } from '../../../../runtime/mvc/caseless.ts'
import type * as Syntax from '../../../parse/syntax/index.ts'

const VOID = /^(area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/i

interface Range {
  name: string
  start: number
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
      for (const { name, end: start } of tags) if (!VOID.test(name)) this.#ranges.push({ name, start, end })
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

  readonly parentOf = ({ start }: Syntax.Tag): string | undefined =>
    this.#ranges
      .filter((range) => range.start <= start && start < range.end)
      .reduce<Range | undefined>((inner, range) => (inner && inner.start > range.start ? inner : range), undefined)
      ?.name
}
