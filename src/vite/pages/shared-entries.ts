import { posix } from 'node:path'
import type { IndexHtmlTransformContext, Rolldown } from 'vite'

const INLINE_STYLE = /\?html-proxy&inline-css/
const INLINE_SCRIPT = /\?html-proxy&/

/**
 * Gives all pages that import the same things one entry chunk. With one each, a build takes time in the square of
 * their number, as Vite searches the whole bundle for the chunk of every HTML file.
 */
export class SharedEntries {
  /** The first page with some imports is the entry for them. */
  readonly #entryByImports = new Map<string, string>()
  /** In the order that Vite will write them. */
  readonly #pages: { id: string; entry?: string }[] = []
  readonly #chunks = new Map<string, Rolldown.OutputChunk>()
  #next = 0

  /** Has Vite transform a page. One page at a time, since the order counts. */
  async add(context: Rolldown.PluginContext, id: string): Promise<void> {
    const imports = await importsOf(context, id)
    if (imports && !this.#entryByImports.has(imports)) {
      this.#entryByImports.set(imports, id)
      context.emitFile({ type: 'chunk', id, name: posix.basename(id, '.html') })
    }
    this.#pages.push({ id, entry: this.#entryByImports.get(imports) })
  }

  /** Call when Vite has written a page. Vite knows a page's chunk by its `facadeModuleId`, so the next page is lent its entry's. */
  advance({ filename, chunk }: IndexHtmlTransformContext): void {
    const { id, entry } = this.#pages[this.#next++]
    if (id !== filename || (entry && !chunk))
      throw new Error(`[cshtml] Vite did not give ${filename} its scripts and styles.`)
    if (entry && chunk) this.#chunks.set(entry, Object.assign(chunk, { facadeModuleId: entry }))
    const next = this.#pages.at(this.#next)
    const lent = next?.entry && this.#chunks.get(next.entry)
    if (lent) lent.facadeModuleId = next.id
  }
}

/** What a page brings into the bundle, as text that is the same for pages that bring the same. */
async function importsOf(context: Rolldown.PluginContext, id: string): Promise<string> {
  const { code } = await context.load({ id, resolveDependencies: true })
  const parts: string[] = []
  for (const line of code?.split('\n') ?? []) {
    const [, quoted] = /^import (".*");?$/.exec(line) ?? []
    const specifier = quoted ? (JSON.parse(quoted) as string) : ''
    const inline = INLINE_SCRIPT.test(specifier) ? await context.load({ id: specifier }) : undefined
    if (INLINE_STYLE.test(specifier)) continue
    const text = inline?.code ?? line
    parts.push(/["'`]\.\.?\//.test(text) ? posix.dirname(id) + text : text)
  }
  return parts.join('\n').trim()
}
