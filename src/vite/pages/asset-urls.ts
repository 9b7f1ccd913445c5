import { statSync } from 'node:fs'
import { posix } from 'node:path'
import { folderOf, isInside, relativePath } from '../../project/files/paths.ts'
import { isSecret } from '../secrets.ts'
import type { Session } from '../session.ts'

/** Vite resolves the address of a module script or a style sheet as an import, and any other as a file. */
export type AssetKind = 'module' | 'file'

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

  /** Nothing for an address that Vite must leave as it is. */
  forVite(url: string, kind: AssetKind): string | undefined {
    if (EXTERNAL.test(url)) return kind === 'module' || /^(https?:)?\/\/|^data:|^#/.test(url) ? url : undefined
    const [, written, suffix] = /^([^?#]*)(.*)$/s.exec(url)!
    const paths = this.#meaningsOf(written)
    for (const path of paths) {
      const verdict = this.#judge(path, kind)
      if (verdict !== 'missing') return verdict === 'asset' ? path + suffix : undefined
    }
    if (written.endsWith('.styles.css')) return undefined
    // An alias or a plugin may know it, and else Vite reports it.
    return kind === 'module' && !written.includes('..')
      ? written.startsWith('/')
        ? paths[0] + suffix
        : url
      : undefined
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

  #judge(url: string, kind: AssetKind): 'asset' | 'refused' | 'missing' {
    const { root, config } = this.#session
    const path = tryDecode(url)
    if (path === undefined || path.split(/[/\\]/).includes('..')) return 'refused'
    if (config.publicDir && isFile(config.publicDir + path)) return 'asset'
    // Vite would also try the path from the top of the disk.
    if (!isFile(root + path)) return isFile(path) || path.startsWith('/@fs/') ? 'refused' : 'missing'
    const isMedia = (config.assetsInclude(path) && !/\.txt$/i.test(path)) || /\.css$|manifest\.json$/i.test(path)
    return (kind === 'module' || isMedia) && !isSecret(config, root + path) ? 'asset' : 'refused'
  }
}

function tryDecode(url: string): string | undefined {
  try {
    return decodeURI(url)
  } catch {
    return undefined
  }
}
