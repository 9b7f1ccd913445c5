import { execFileSync } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { App, failureOf } from './app.ts'
import { HOME, SITE } from './site.ts'

const exporting = (...views) => views.map((view, at) => `export { default as V${at} } from './${view}'`).join('\n')

const WAYS = {
  dev: async (app, entry) => (await app.serve()).import(`/${entry}`),
  build: (app, entry) => app.buildAndImport(entry),
}

describe.each(Object.entries(WAYS))('%s', (_, open) => {
  test('a view exports its page, its sections and its layouts', async () => {
    const app = new App({ ...SITE, 'main.js': `export * as view from './Views/Home/Index.cshtml'` })
    const { view } = await open(app, 'main.js')
    expect(view.default()).toBe(HOME)
    expect(await view.default.renderAsync()).toBe(HOME)
    expect(view.default.partial()).toBe('HOME<b>4</b>')
    expect(view.sections).toEqual({ defined: [], rendered: [] })
    expect(view.layouts).toEqual(['/Views/Shared/_Inner.cshtml', '/Views/Shared/_Outer.cshtml'])
    expect(app.logs).toEqual([])
  })

  test('?raw and ?url are left to Vite', async () => {
    const main = `export { default as raw } from './a.cshtml?raw'; export { default as url } from './a.cshtml?url&no-inline'`
    const { raw, url } = await open(new App({ 'a.cshtml': '@(broken', 'main.js': main }), 'main.js')
    expect(raw).toBe('@(broken')
    expect(url).toMatch(/^\/.*a.*\.cshtml/)
  })

  test('files may be in UTF-16 or Windows-1252', async () => {
    const files = {
      'a.cshtml': Buffer.from('\ufeffé @Word.Text', 'utf16le'),
      'Word.cs': Buffer.from('public static class Word { public static string Text => "\x80"; }', 'latin1'),
      'main.js': exporting('a.cshtml'),
    }
    expect((await open(new App(files), 'main.js')).V0()).toBe('é &#x20AC;')
  })

  test('paths may hold spaces, accents, # and %', async () => {
    const files = {
      'Views/Café 1/A b.cshtml': '@await Html.PartialAsync("_100% #1")',
      'Views/Shared/_100% #1.cshtml': '@Word.Text',
      'C#/50%/Word.cs': 'public static class Word { public static string Text => "found"; }',
      'main.js': exporting('Views/Café 1/A b.cshtml'),
    }
    expect((await open(new App(files, { folder: 'My Shöp' }), 'main.js')).V0()).toBe('found')
  })

  test('a view reached through a symbolic link is the same module', async () => {
    const app = new App({ ...SITE, 'main.js': exporting('Views/Home/Index.cshtml', 'link/Index.cshtml') })
    symlinkSync(`${app.root}/Views/Home`, `${app.root}/link`, 'junction')
    const { V0, V1 } = await open(app, 'main.js')
    expect(V1).toBe(V0)
    expect(V1()).toBe(HOME)
  })

  test('a warning goes once through the logger, with its place and a frame', async () => {
    const app = new App({
      'a.cshtml': '@await Html.PartialAsync("_half", (object)Model)',
      'b.cshtml': '@await Html.PartialAsync("_half", (object)Model)',
      '_half.cshtml': '@model Elsewhere.Sums\n@(Model.A / Model.B)',
      'main.js': exporting('a.cshtml', 'b.cshtml'),
    })
    await open(app, 'main.js')
    expect(app.logs).toEqual([expect.stringMatching(/_half\.cshtml:2:\d+: [^]*2 \| @\(Model\.A \/ Model\.B\)/)])
  })
})

test('library mode bundles the runtime', async () => {
  const app = new App({ ...SITE, 'main.js': exporting('Views/Home/Index.cshtml') })
  await app.build({ build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'lib' } } })
  expect(readFileSync(`${app.root}/dist/lib.js`, 'utf8')).not.toMatch(/^import /m)
  expect((await import(pathToFileURL(`${app.root}/dist/lib.js`).href)).V0()).toBe(HOME)
})

test('a bundle and its source map hold only the views and the C# that it reaches', async () => {
  const app = new App({
    ...SITE,
    'Prices.cs': SITE['Prices.cs'].replace('{', '{ public static string Key => "secret-key";'),
    'main.js': exporting('Views/Shared/_Price.cshtml'),
  })
  const { output } = await app.build({ build: { ssr: 'main.js', sourcemap: true } })
  const shipped = output.map(({ code, source }) => code ?? source).join()
  expect(shipped).toContain('<b>')
  expect(shipped).not.toMatch(/secret-key|<main>/)
})

describe('errors', () => {
  test('the dev server gives a place and a frame, and no stack', async () => {
    const dev = await new App({ 'a.cshtml': '<p>\n  @missing\n</p>' }).serve()
    const error = await dev.server.environments.ssr.transformRequest('/a.cshtml').catch((thrown) => thrown)
    expect(error.message).toMatch(/a\.cshtml:2:4: .*missing/)
    expect(error.loc).toEqual({ file: `${dev.app.root}/a.cshtml`, line: 2, column: 4 })
    expect(error.frame).toContain('2 |   @missing\n  |    ^^^^^^^')
    expect(error.stack).toBe('')
  })

  test('all the mistakes of a view are listed', async () => {
    const dev = await new App({ 'a.cshtml': '@first\n@second' }).serve()
    expect(await failureOf(dev.import('/a.cshtml'))).toMatch(/a\.cshtml:1:2: .*first[^]*a\.cshtml:2:2: .*second/)
  })

  test('one build lists the mistakes of every view, and a shared one once', async () => {
    const views = Array.from({ length: 8 }, (_, at) => `Views/Home/V${at}.cshtml`)
    const app = new App({
      ...Object.fromEntries(views.map((view) => [view, '@{ Layout = "_Layout"; }\n@missing'])),
      'Views/Shared/_Layout.cshtml': '@RenderBody() @shared',
      'main.js': exporting(...views),
    })
    const message = await failureOf(app.buildAndImport('main.js'))
    for (const view of views) expect(message).toContain(`${view}:2:2: `)
    expect(message.match(/_Layout\.cshtml:1:16: /g)).toHaveLength(1)
    expect(message).not.toContain('/src/vite/')
  })

  test('a view that nothing imports cannot fail a build', async () => {
    const app = new App({ 'a.cshtml': 'sound', 'b.cshtml': '@(broken', 'B.cs': 'class {{{' })
    expect((await app.buildAndImport('a.cshtml')).default()).toBe('sound')
    expect(app.logs).toEqual([])
  })
})

describe('a throw shows the line of the view', () => {
  const files = {
    'a.cshtml': '<p>\n@await Html.PartialAsync("_b")\n</p>',
    '_b.cshtml': '<i>\n</i>\n@{ throw new Exception("no"); }',
    'main.js': `import Page from './a.cshtml'\ntry { Page() } catch (error) { console.log(error.stack) }`,
  }

  test('in Node, after a build', async () => {
    const app = new App(files)
    await app.build({ build: { ssr: 'main.js', sourcemap: true } })
    const stack = execFileSync(process.execPath, ['--enable-source-maps', `${app.root}/dist/main.js`], {
      encoding: 'utf8',
    })
    expect(stack).toMatch(/_b\.cshtml:3:[^]*a\.cshtml:2:/)
  })

  test('under the dev server', async () => {
    const dev = await new App(files).serve()
    const error = await dev.server
      .ssrLoadModule('/a.cshtml')
      .then((view) => view.default())
      .catch((thrown) => thrown)
    dev.server.ssrFixStacktrace(error)
    expect(error.stack).toMatch(/_b\.cshtml:3:[^]*a\.cshtml:2:/)
  })
})

test('the dependency scanner finds a package that only a layout imports', async () => {
  const app = new App({
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': `import './a.cshtml'`,
    'a.cshtml': '@{ Layout = "_frame"; }',
    '_frame.cshtml': '@import { shout } from "loud"\n@shout("a")@RenderBody()',
    'node_modules/loud/package.json': '{ "name": "loud", "version": "1.0.0" }',
    'node_modules/loud/index.js': 'exports.shout = (text) => text.toUpperCase()',
  })
  const { depsOptimizer } = (await app.serve()).server.environments.client
  await expect.poll(() => Object.keys(depsOptimizer.metadata.optimized)).toEqual(['loud'])
})
