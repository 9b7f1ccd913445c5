import type { Connect, Plugin, ViteDevServer } from 'vite'
import type { Session } from '../session.ts'
import { viewInputs } from './inputs.ts'
import type { PageServer } from './page-server.ts'
import { pageUrl } from './request.ts'

/** The `api` of the plugin `cshtml:pages`, for what builds on it. */
export interface PagesApi {
  session: Session
  /** Once the dev server is configured. */
  server(): Promise<PageServer>
}

const wantsDocument = ({ headers }: Connect.IncomingMessage): boolean => !!headers.accept?.includes('text/html')

/** Serves each page at its route, after Vite's own files and before its 404. */
export function servePages(session: Session): Plugin<PagesApi> {
  let vite: ViteDevServer
  let pages: Promise<PageServer> | undefined

  const server = (): Promise<PageServer> =>
    (pages ??= import('./page-server.ts').then(({ PageServer }) => new PageServer(session, vite, viewInputs(session))))

  const answer: Connect.NextHandleFunction = async (request, response, next) => {
    try {
      const isRead = request.method === 'GET' || request.method === 'HEAD'
      if (!isRead) return next()
      const own = await server()
      const url = pageUrl(session, request)
      if (await own.answer(request, response, url)) return
      const isHtmlFile =
        request.url!.endsWith('.html') && session.files.find(session.root, decodeURIComponent(request.url!)).length > 0
      const isLast =
        session.options.pages &&
        !vite.config.server.middlewareMode &&
        !/\.(?!html$)\w+$/.test(wantsDocument(request) ? '' : url.pathname)
      if (isHtmlFile || !isLast) return next()
      await own.sendNotFound(response, url)
    } catch (error) {
      next(error)
    }
  }

  return {
    name: 'cshtml:pages',
    apply: 'serve',
    api: { session, server },
    configureServer(started) {
      vite = started
      pages = undefined
      if (!session.options.pages && !viewInputs(session).length) return
      vite.middlewares.use((request, _, next) => {
        // Or Vite would answer a page's fetch of `/Shop` with `Shop.ts`.
        if (wantsDocument(request)) request.headers['sec-fetch-dest'] = 'document'
        next()
      })
      return () => void vite.middlewares.use(answer)
    },
    async buildEnd() {
      if (this.environment === vite.environments.client) await (await pages)?.close()
    },
    watchChange: { order: 'post', sequential: true, handler: async () => (await pages)?.site.forget() },
  }
}
