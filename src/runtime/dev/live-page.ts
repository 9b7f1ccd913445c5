/// <reference lib="dom" />
import { Patcher, type Morpher } from './patch.ts'

export interface PageChange {
  /** The path of a public file, when that is what changed. */
  asset?: string
}

interface Hot {
  on(event: 'cshtml:change', listener: (change: PageChange) => void): void
}

type Overlay = new (error: unknown) => HTMLElement

const scriptsOf = (page: Document): string | null | undefined =>
  page.querySelector('[data-cshtml-scripts]')?.getAttribute('data-cshtml-scripts')

/** Keeps the open page the same as what the dev server would send for it now. */
export function followEdits(hot: Hot, morpher: Morpher, ErrorOverlay: Overlay): void {
  const patcher = new Patcher(morpher)
  const [scripts, address] = [scriptsOf(document), location.href]
  let latest = 0

  /** Says whether the page is that of a failed render. */
  function showFailure(page: Document): boolean {
    const failure = page.querySelector('[data-cshtml-failure]')?.getAttribute('data-cshtml-failure')
    for (const overlay of document.querySelectorAll('vite-error-overlay')) overlay.remove()
    if (failure) document.body.append(new ErrorOverlay(JSON.parse(failure)))
    return !!failure
  }

  async function update({ asset }: PageChange): Promise<void> {
    if (asset) renew(asset)
    const own = ++latest
    const html = await (await fetch(address, { headers: { accept: 'text/html' }, cache: 'no-store' })).text()
    if (own !== latest) return
    const page = new DOMParser().parseFromString(html, 'text/html')
    if (showFailure(page)) return
    if (scriptsOf(page) !== scripts) return location.reload()
    patcher.patch(page)
    document.dispatchEvent(new Event('cshtml:patched'))
  }

  showFailure(document)
  hot.on('cshtml:change', (change) => void update(change))
}

/** Vite does not follow public files. */
function renew(asset: string): void {
  const isAsset = (url: string): boolean => unescapePath(new URL(url).pathname) === asset
  const users = [...document.querySelectorAll<HTMLLinkElement | HTMLImageElement>('link[href], img[src]')]
  const direct = users.filter((user) => isAsset('href' in user ? user.href : user.src))
  for (const user of direct) {
    const name = 'href' in user ? 'href' : 'src'
    const url = new URL(user.getAttribute(name)!, document.baseURI)
    url.searchParams.set('t', String(Date.now()))
    user.setAttribute(name, url.href)
  }
  if (!direct.length && performance.getEntriesByType('resource').some(({ name }) => isAsset(name))) location.reload()
}

function unescapePath(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
