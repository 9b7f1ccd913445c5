import { createHash } from 'node:crypto'
import { renameSync, symlinkSync } from 'node:fs'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { App, failureOf } from './app.ts'
import { CHANGES, HOME, SITE, VIEWS } from './site.ts'

/** Has the server render every view. `updated` gives the HTML of those that are no longer the same function. */
async function start(app = new App(SITE), config = {}) {
  const dev = await app.serve(config)
  const load = () =>
    Promise.all(Object.values(VIEWS).map(async (url) => (await dev.server.ssrLoadModule(`/${url}`)).default))
  let before = await load()
  async function updated() {
    const after = await load()
    const changed = Object.keys(VIEWS).flatMap((name, at) => (after[at] === before[at] ? [] : [[name, after[at]()]]))
    before = after
    return Object.fromEntries(changed)
  }
  return { dev, updated }
}

describe('the server updates the views that depend on a change, and no others', () => {
  test.each(CHANGES)('$name', async ({ files, expected }) => {
    const { dev, updated } = await start()
    await dev.edit(files)
    expect(await updated()).toEqual(expected)
  })
})

test('a file that was added can be deleted again', async () => {
  const { dev, updated } = await start()
  await dev.edit({ 'Views/Home/_Inner.cshtml': 'near @RenderBody()' })
  expect(await updated()).toEqual({ home: 'near HOME<b>4</b>' })
  await dev.edit({ 'Views/Home/_Inner.cshtml': null })
  expect(await updated()).toEqual({ home: HOME })
})

test('renaming a layout breaks its pages until it is renamed back', async () => {
  const { dev } = await start()
  const [name, other] = ['_Outer', '_Other'].map((file) => `${dev.app.root}/Views/Shared/${file}.cshtml`)
  const outcome = () => dev.render(`/${VIEWS.home}`).catch((error) => error.message)
  await dev.edit({ 'ready.txt': 'The watcher has started.' })
  renameSync(name, other)
  await expect.poll(outcome).toMatch(/_Inner\.cshtml:1:.*_Outer/)
  renameSync(other, name)
  await expect.poll(outcome).toBe(HOME)
})

test('a view that failed from the start works once another file is mended', async () => {
  const dev = await new App({ ...SITE, 'Views/Shared/_Price.cshtml': null }).serve()
  expect(await failureOf(dev.import(`/${VIEWS.home}`))).toContain('_Price')
  await dev.edit({ 'Views/Shared/_Price.cshtml': SITE['Views/Shared/_Price.cshtml'] })
  expect(await dev.render(`/${VIEWS.home}`)).toBe(HOME)
})

test('views are compiled afresh with hot updates turned off', async () => {
  const dev = await new App(SITE).serve({ server: { hmr: false } })
  expect(await dev.render(`/${VIEWS.help}`)).toBe('<main><div>help</div></main>')
  const render = () => (
    dev.app.write({ 'Views/Help/_ViewStart.cshtml': '@{ Layout = null; }' }),
    dev.render(`/${VIEWS.help}`)
  )
  await expect.poll(render, { interval: 300 }).toBe('help')
})

test("views and referenced projects outside Vite's root are watched", async () => {
  const files = {
    '../Web/Web.csproj':
      '<Project Sdk="Microsoft.NET.Sdk.Web"><ItemGroup><ProjectReference Include="..\\Core\\Core.csproj" /></ItemGroup></Project>',
    '../Web/Views/Home/Index.cshtml': '@Words.One',
    '../Web/Views/Shared/_Layout.cshtml': '[@RenderBody()]',
    '../Core/Core.csproj': '<Project Sdk="Microsoft.NET.Sdk" />',
    '../Core/Words.cs': 'public static class Words { public const string One = "one"; }',
    'main.js': `export { default } from '../Web/Views/Home/Index.cshtml'`,
  }
  const dev = await new App(files, { folder: 'client' }).serve()
  expect(await dev.render('/main.js')).toBe('one')
  await dev.edit({ '../Core/Words.cs': 'public static class Words { public const string One = "uno"; }' })
  expect(await dev.render('/main.js')).toBe('uno')
  await dev.edit({ '../Web/Views/_ViewStart.cshtml': '@{ Layout = "_Layout"; }' })
  expect(await dev.render('/main.js')).toBe('[uno]')
  await dev.edit({ '../Web/Views/Home/Index.cshtml': '@More.Two' })
  await failureOf(dev.render('/main.js'))
  await dev.edit({ '../Core/New/More.cs': 'public static class More { public const string Two = "dos"; }' })
  expect(await dev.render('/main.js')).toBe('[dos]')
})

test('a root with spaces, given through a symbolic link, updates as any other', async () => {
  const app = new App(SITE, { folder: 'real place' })
  symlinkSync(app.root, `${app.home}/linked place`, 'junction')
  const { dev, updated } = await start(app, { root: `${app.home}/linked place` })
  await dev.edit(CHANGES[0].files)
  expect(await updated()).toEqual(CHANGES[0].expected)
})

test('in a project of 1,000 views, an edit compiles only what it changes', async () => {
  const names = Array.from({ length: 1000 }, (_, at) => `Views/C${at % 20}/V${at}.cshtml`)
  const files = Object.fromEntries(names.map((name) => [name, `<p>${name}</p>`]))
  const dev = await new App({ ...SITE, ...files }, { options: { types: false } }).serve()
  const renderAll = async () => {
    for (const name of names) await dev.server.ssrLoadModule(`/${name}`)
    return dev.loaded.splice(0).map((id) => id.slice(dev.app.root.length + 1).split('?')[0])
  }
  await renderAll()
  await dev.edit({ [names[7]]: 'edited' })
  expect(new Set(await renderAll())).toEqual(new Set([names[7]]))
  await dev.edit({ 'Views/Shared/_Outer.cshtml': '<body>@RenderBody()</body>' })
  expect(new Set(await renderAll())).toEqual(new Set(['Views/Shared/_Outer.cshtml']))
  expect(await dev.render(`/${names[7]}`)).toBe('<body><div>edited</div></body>')
}, 300_000)

const hashOf = (text) => createHash('sha256').update(text).digest('base64url')

test('vite build --watch follows edits, new files and mended mistakes', async () => {
  const app = new App({ ...SITE, 'main.js': `export { default } from './${VIEWS.home}'` })
  const builds = []
  const collect = { name: 'collect', generateBundle: (_, bundle) => void builds.push(bundle['main.js'].code) }
  const watcher = await app.build({ plugins: [collect], build: { ssr: 'main.js', watch: {} } })
  onTestFinished(() => watcher.close())
  watcher.on('event', (event) => event.code === 'ERROR' && builds.push(event.error.message))
  const outcome = () =>
    import(`data:text/javascript,${encodeURIComponent(builds.at(-1))}`).then(
      ({ default: Page }) => Page(),
      () => builds.at(-1),
    )
  async function expectAfter(files, result) {
    const attempt = () => (app.write(files), expect.poll(outcome, { timeout: 5000 }).toMatch(result))
    await vi.waitFor(attempt, { timeout: 60_000 })
  }

  await expectAfter({}, HOME)
  await expectAfter(
    { 'Views/Shared/_Outer.cshtml': '<body>@RenderBody()</body>' },
    '<body><div>HOME<b>4</b></div></body>',
  )
  await expectAfter({ 'Prices.cs': SITE['Prices.cs'].replace('n * 2', 'n * 3') }, '<b>6</b>')
  await expectAfter({ 'Views/_ViewImports.cshtml': '\n' }, /_Price\.cshtml:1:\d+: .*Prices/)
  await expectAfter({ 'Views/_ViewImports.cshtml': '@using Shop\n' }, '<b>6</b>')
  await expectAfter({ 'Views/Home/_Inner.cshtml': 'near @RenderBody()' }, 'near HOME')
  const versioned = '<script src="~/a.js" asp-append-version="true"></script>'
  await expectAfter(
    { 'wwwroot/a.js': 'one', [VIEWS.home]: `@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n${versioned}` },
    hashOf('one'),
  )
  await expectAfter({ 'wwwroot/a.js': 'two' }, hashOf('two'))
})

test('an edit of a helper in App_Code reaches the views that call it', async () => {
  const [helpers, view] = ['App_Code/Bits.cshtml', 'Views/Home/Index.cshtml']
  const app = new App({ [helpers]: '@helper Tag(string text) {<b>@text</b>}', [view]: '@Bits.Tag("a")' })
  const dev = await app.serve()
  const rendered = async () => (await dev.server.ssrLoadModule(`/${view}`)).default().trim()
  expect(await rendered()).toBe('<b>a</b>')
  await dev.edit({ [helpers]: '@helper Tag(string text, int size = 2) {<i>@text @size</i>}' })
  expect(await rendered()).toBe('<i>a 2</i>')
})
