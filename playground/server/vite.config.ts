import { getRequestListener } from '@hono/node-server'
import { defineConfig, type Plugin, type RunnableDevEnvironment } from 'vite'
import cshtml from '../../src/index.ts'

/** Under the dev server, `app.ts` answers requests, and the browser reloads when anything that it imports changes. */
const app: Plugin = {
  name: 'app',
  configureServer: (server) => () => {
    const { runner } = server.environments.ssr as RunnableDevEnvironment
    server.middlewares.use(
      getRequestListener(async (request) => (await runner.import('/app.ts')).default.fetch(request)),
    )
  },
  hotUpdate({ modules, server }) {
    if (this.environment.name === 'ssr' && modules.length) server.ws.send({ type: 'full-reload' })
  },
}

export default defineConfig({ appType: 'custom', plugins: [cshtml(), app], build: { ssr: 'main.ts' } })
