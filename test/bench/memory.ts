// Whether the heap stays flat over a million renders, and over a thousand edits under the dev server.
// npm run bench:memory -- [--renders 1000000] [--edits 1000]
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { build, createServer } from 'vite'
import cshtml from '../../src/index.ts'
import { BUSY_SITE, contextFor, modelFor } from '../robustness/busy-site.ts'
import { heapUsed } from './heap.ts'
import { layOut } from './lay-out.ts'

const options = { renders: { type: 'string', default: '1000000' }, edits: { type: 'string', default: '1000' } }
const { values: flags } = parseArgs({ options })
const STAGES = 5

const FILES = {
  ...BUSY_SITE,
  'package.json': '{ "type": "module" }',
  'main.ts': `export { default as Busy } from './Views/Home/Index.cshtml'\nexport { default as Varied } from './Views/Home/Varied.cshtml'`,
  // Whatever the runtime caches by a text gets a new text in each render.
  'Views/Home/Varied.cshtml': `@using System.Text.RegularExpressions
@{ string name = Model.Name; ViewData[name] = name; }
@(1.5.ToString($"0.0 '{name}'")) @DateTime.UnixEpoch.ToString($"d '{name}'") @TimeSpan.Zero.ToString($"hh'{name}'") @string.Format(name + "{0}", 1)
@Regex.IsMatch(name, name + "$") @Url.Action(name, name) @Html.TextBox(name) @Model[name]`,
  'Views/Home/Edited.cshtml': '@{ Layout = "_Frame"; }<p>@Mark.Text</p><partial name="_Edited" />',
  'Views/Shared/_Frame.cshtml': '@RenderBody()',
  'Views/Shared/_Edited.cshtml': '',
  'Mark.cs': 'public static class Mark { public static string Text => ""; }',
}

const EDITS = [
  ['Views/Shared/_Frame.cshtml', (mark) => `<main title="${mark}">@RenderBody()</main>`],
  ['Views/Shared/_Edited.cshtml', (mark) => `@{ var ${mark} = "${mark}"; }<a asp-action="@${mark}">a</a>`],
  ['Mark.cs', (mark) => `public static class Mark { public static string Text => "${mark}"; }`],
]

/** Prints the heap after each fifth of the steps. The first fifth fills the caches, so growth counts from there. */
async function watchHeap(name, count, step) {
  const heaps = []
  for (let done = 0; done < count;) {
    await step(done++)
    if (done % (count / STAGES) === 0) heaps.push(heapUsed())
  }
  const each = (heaps.at(-1) - heaps[0]) / (count - count / STAGES)
  console.log(
    `${count} ${name}: ${heaps.map((heap) => (heap / 2 ** 20).toFixed(1)).join(', ')} MB; ${each.toFixed(1)} bytes each`,
  )
}

async function renders(config) {
  await build({ ...config, plugins: [cshtml()], logLevel: 'error', build: { ssr: 'main.ts' } })
  const { Busy, Varied } = await import(pathToFileURL(join(config.root, 'dist/main.js')).href)
  await watchHeap('renders', Number(flags.renders), async (id) => {
    const [model, context] = [modelFor(id, async () => {}, id % 10 === 0), contextFor(id)]
    if (id % 4 === 1) return Varied(model, context)
    await Busy.renderAsync(model, context).catch((error) => model.Fails || Promise.reject(error))
  })
}

async function edits(config) {
  const server = await createServer({
    ...config,
    plugins: [cshtml({ pages: true })],
    server: { host: '127.0.0.1', port: 0 },
  })
  await server.listen()
  const page = async () =>
    (await fetch(`${server.resolvedUrls.local[0]}Home/Edited`, { headers: { accept: 'text/html' } })).text()
  await watchHeap('edits', Number(flags.edits), async (id) => {
    const [path, textWith] = EDITS[id % EDITS.length]
    const mark = `edit${id}x`
    // A watcher misses a save that comes too soon after another, so it is repeated.
    for (let tries = 0; !(await page()).includes(mark); tries++) {
      if (tries === 500) throw new Error(`The edit of ${path} never showed:\n${await page()}`)
      if (tries % 20 === 0) writeFileSync(join(config.root, path), textWith(mark))
      await setTimeout(20)
    }
  })
  await server.close()
}

const root = layOut(FILES)
console.log(`${cpus().length} cores of ${cpus()[0].model}; Node ${process.version}`)
const config = { root, configFile: false, logLevel: 'warn' }
if (Number(flags.renders) > 0) await renders(config)
if (Number(flags.edits) > 0) await edits(config)
