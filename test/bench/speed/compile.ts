import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import pug from 'pug'
import { createServer } from 'vite'
import { layOut, withoutTypes } from './application.ts'
import { inTurns } from './timing.js'

const VIEW = 'Views/Home/Index.cshtml'
const CLASSES = `public record Shop(string Title, string Url, bool IsOpen, List<Tea> Teas);
public record Tea(string Name, int Grams, bool IsNew);`

const RAZOR = `<section class="part">
  <h2><a href="@Model.Url">@Model.Title</a></h2>
  @if (Model.IsOpen) {
    <p>We are open. Come in and <b>taste</b> them.</p>
  }
  <ul>
    @foreach (var r in Model.Teas) {
      <li class="@(r.IsNew ? "new" : "old")">@r.Name, @r.Grams g</li>
    }
  </ul></section>
`

const PUG = `section.part
  h2: a(href=url)= title
  if isOpen
    p We are open. Come in and #[b taste] them.
  ul
    each r in teas
      li(class=r.isNew ? 'new' : 'old') #{r.name}, #{r.grams} g
`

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

/** A view of 100 lines, warm, beside the same markup in pug. */
export async function compile(cshtml) {
  const files = { 'Models.cs': CLASSES, [VIEW]: `@model Shop\n${RAZOR.repeat(10)}` }
  const [typed, untyped] = [await editing(cshtml, files), await editing(cshtml, withoutTypes(files))]
  const contestants = {
    pug: timed(() => pug.compile(PUG.repeat(10), { compileDebug: false })),
    'cshtml, typed': typed.edit,
    'cshtml, untyped': untyped.edit,
  }
  await inTurns(300, Object.values(contestants))
  const times = await inTurns(301, Object.values(contestants))
  await Promise.all([typed.finish(), untyped.finish()])
  const row = (time) => ({ ms: Number(time.toFixed(2)), 'of pug': Number((time / times[0]).toFixed(2)) })
  return Object.fromEntries(Object.keys(contestants).map((name, i) => [name, row(times[i])]))
}
