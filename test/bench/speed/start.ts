import { execFileSync } from 'node:child_process'
import { layOut } from '../lay-out.ts'
import { TYPED } from './application.ts'
import { inTurns } from './timing.js'

export const PLUGIN = new URL('../../../dist/index.js', import.meta.url)

const script = (root, plugins) => `
  const { createServer } = await import('vite')
  const server = await createServer({ root: ${JSON.stringify(root)}, configFile: false, plugins: ${plugins}, server: { host: '127.0.0.1', port: 0 } })
  await server.listen()
  console.log(performance.now())
  process.exit()`

/** Milliseconds from the start of Node until the dev server listens. */
export async function start() {
  const root = layOut(TYPED)
  const run = (plugins) => () =>
    Number(execFileSync(process.execPath, ['--input-type=module', '-e', script(root, plugins)]))
  const [alone, withPlugin] = await inTurns(15, [run('[]'), run(`[(await import('${PLUGIN}')).default()]`)])
  return {
    ms: {
      'Vite alone': Math.round(alone),
      'with the plugin': Math.round(withPlugin),
      added: Math.round(withPlugin - alone),
    },
  }
}
