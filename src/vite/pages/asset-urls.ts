import { statSync } from 'node:fs'
import { posix } from 'node:path'
import { folderOf, isInside, relativePath } from '../../project/files/paths.ts'
import { isSecret } from '../secrets.ts'
import type { Session } from '../session.ts'

/** Vite resolves the address of a module script or a style sheet as an import, and any other as a file. */
export type AssetKind = 'module' | 'classic' | 'file'

interface Judged {
  /** As Vite expects it. */
  url: string
  /** Only an `asset` is for Vite. What is `refused` may name a file that the site must not publish. */
  verdict: 'asset' | 'missing' | 'refused'
}

export interface PagePlace {
  /** Decoded, and without Vite's `base`. */
  path: string
  view?: string
}

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/|#)/i

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** Turns the addresses that views write into those that Vite expects in an HTML file. */
export class AssetUrls {
  readonly #session: Session
  readonly #place: PagePlace

  constructor(session: Session, place: PagePlace) {
    this.#session = session
    this.#place = place
  }

  judge(url: string, kind: AssetKind): Judged {
    if (EXTERNAL.test(url)) return { url, verdict: /^(https?:|data:|\/\/|#)/.test(url) ? 'asset' : 'missing' }
    const [, written, suffix] = /^([^?#]*)(.*)$/s.exec(url)!
    for (const path of this.#meaningsOf(written)) {
      const verdict = this.#judgePath(path, kind)
      if (verdict !== 'missing') return { url: verdict === 'asset' ? path + suffix : url, verdict }
    }
    if (written.includes('..')) return { url, verdict: 'refused' }
    // An alias or a plugin may know a module. Vite would lose or repeat the base of any other, and knows no scoped styles.
    const { base } = this.#session
    const isOurs = (base !== '/' && written.startsWith(base)) || written.endsWith('.styles.css')
    return { url, verdict: kind === 'module' && !isOurs ? 'asset' : 'missing' }
  }

  /** From Vite's root. `~/` puts `base` first, and a relative address may mean a file beside the view. */
  #meaningsOf(written: string): string[] {
    const { base, root } = this.#session
    if (written.startsWith('/')) return written.startsWith(base) ? [written.slice(base.length - 1), written] : [written]
    const { path, view } = this.#place
    const folders = [
      ...(view && isInside(root, view) ? [`/${relativePath(root, folderOf(view))}`] : []),
      path.replace(/[^/]*$/, ''),
    ]
    return folders.map((folder) => posix.join(encodeURI(folder), written))
  }

  #judgePath(url: string, kind: AssetKind): Judged['verdict'] {
    const { root, config } = this.#session
    const path = tryDecode(url)
    if (path === undefined || path.includes('\\') || path.split('/').includes('..')) return 'refused'
    if (config.publicDir && isFile(config.publicDir + path)) return 'asset'
    // Vite would also try the path from the top of the disk.
    if (!isFile(root + path)) return isFile(path) || path.startsWith('/@fs/') ? 'refused' : 'missing'
    const isMedia = (config.assetsInclude(path) && !/\.txt$/i.test(path)) || /\.css$|manifest\.json$/i.test(path)
    if ((kind !== 'file' || isMedia) && !isSecret(config, root + path)) return 'asset'
    config.logger.warnOnce(
      `[cshtml] A page names ${path}, which a build does not publish. If it is public, move it to ${config.publicDir || 'the public folder'}.`,
    )
    return 'refused'
  }
}

function tryDecode(url: string): string | undefined {
  try {
    return decodeURI(url)
  } catch {
    return undefined
  }
}
