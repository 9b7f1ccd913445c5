import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import pug from 'pug'
import { createServer } from 'vite'
import { layOut } from '../lay-out.ts'
import { withoutTypes } from './application.ts'
import { CLASSES, VIEWS } from './compiled-views.ts'
import { inTurns, median } from './timing.js'

const VIEW = 'Views/Home/Index.cshtml'

const timed = (work) => async () => {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** Saves the view with a new word in it, and times what the plugin does on hearing of that: it reads, compiles and checks it. */
async function editing(cshtml, files) {
  const root = layOut(files)
  const plugins = cshtml({ types: false })
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins,
    server: { middlewareMode: true, watch: null, ws: false },
  })
  const { watchChange } = plugins.find(({ name }) => name === 'cshtml:hot-updates')
  const page = async () => (await server.environments.ssr.runner.import(`/${VIEW}`)).default({ teas: [], isOpen: true })
  const file = join(root, VIEW)
  let count = 0
  await page()
  return {
    edit() {
      writeFileSync(file, `${files[VIEW]}edit ${++count}`)
      return timed(() => watchChange(file))()
    },
    async finish() {
      server.environments.ssr.moduleGraph.invalidateAll()
      server.environments.ssr.runner.clearCache()
      assert((await page()).endsWith(`edit ${count}`), 'The view was not compiled again.')
      await server.close()
    },
  }
}

async function measure(cshtml, view) {
  const files = { 'Models.cs': CLASSES, [VIEW]: `@model Shop\n${view.razor}` }
  const ours = [await editing(cshtml, files), await editing(cshtml, withoutTypes(files))]
  const contestants = [timed(() => pug.compile(view.pug, { compileDebug: false })), ...ours.map(({ edit }) => edit)]
  const rounds = contestants.map((once) => async () => {
    const times = []
    while (times.length < 21) times.push(await once())
    return median(times)
  })
  await inTurns(50, rounds)
  const times = await inTurns(31, rounds)
  for (const { finish } of ours) await finish()
  const [theirs, typed, untyped] = times.map((time) => `${(time / times[0]).toFixed(2)}× ${time.toFixed(2)} ms`)
  return { pug: theirs, typed, untyped }
}

/** A view of 100 lines, warm, beside the same markup in pug. */
export async function compile(cshtml) {
  const table = {}
  for (const [name, view] of Object.entries(VIEWS)) table[name] = await measure(cshtml, view)
  return table
}
