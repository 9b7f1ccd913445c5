// One set of tests, on the dev server and on the built site.
import { cpSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { describe, expect } from 'vitest'
import { App, REPOSITORY } from '../vite/app.ts'
import { HOME, SITE, VIEWS } from '../vite/site.ts'
import { test, visit } from './chromium.ts'

const SERVERS = { dev: (app) => app.serve(), built: (app) => app.preview({ build: { sourcemap: 'inline' } }) }

const INDEX = '<!doctype html><script type="module" src="/main.js"></script>'

function playground() {
  const app = new App({})
  cpSync(`${REPOSITORY}/playground`, app.root, { recursive: true, filter: (path) => !/node_modules$|dist$/.test(path) })
  return app
}

describe.each(Object.entries(SERVERS))('%s', (_, start) => {
  test('the playground shows nested layouts, sections, partials and typed models', async () => {
    const app = playground()
    const { page, text, problems } = await visit((await start(app)).url)
    await expect.poll(() => text('.hero p')).toBe('6 loose-leaf teas, from $0.20 a cup.')
    expect(await page.locator('.card h3').allInnerTexts()).toEqual(['Golden Assam', 'Sencha', 'Dong Ding'])

    await page.click('text=See them all')
    await page.click('aside >> text=Green')
    expect(page.url()).toMatch(/\/Shop\?kind=Green$/)
    expect(await text('main h1')).toBe('Green teas')
    expect(await page.locator('.card h3').allInnerTexts()).toEqual(['Sencha', 'Lóngjǐng'])

    await page.click('[data-add=sencha]')
    await page.click('[data-add=sencha]')
    await page.click('text=Basket 2')
    expect(await text('.total')).toMatch(/Total\s+\$23\.95/)
    expect(await text('aside p')).toBe('Add $11.00 more for free shipping.')
    expect([...problems, ...app.logs]).toEqual([])
  })

  test('a worker renders a view', async () => {
    const app = new App({
      ...SITE,
      'index.html': INDEX,
      'main.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => (document.body.textContent = data)`,
      'worker.js': `import Page from './${VIEWS.home}'; postMessage(Page())`,
    })
    await expect.poll((await visit((await start(app)).url)).text).toBe(HOME)
  })

  test('a view may reach files with spaces, accents, # and % in their paths', async () => {
    const app = new App({
      'index.html': INDEX,
      'main.js': `import Page from './Views/Café 1/A b.cshtml'; document.body.textContent = Page()`,
      'Views/Café 1/A b.cshtml': '@await Html.PartialAsync("_100% #1")',
      'Views/Shared/_100% #1.cshtml': '@Word.Text',
      'C#/50%/Word.cs': 'public static class Word { public static string Text => "found"; }',
    })
    await expect.poll((await visit((await start(app)).url)).text).toBe('found')
  })

  test('the source map leads from a throw to the line of the view', async () => {
    const app = new App({
      'index.html': INDEX,
      'main.js': `import Page from './a.cshtml'; Page()`,
      'a.cshtml': '<p>\n</p>\n@{ throw new Exception("no"); }',
    })
    const { problems } = await visit((await start(app)).url)
    await expect.poll(() => problems).toHaveLength(1)
    const frames = [...problems[0].stack.matchAll(/(http:\S+):(\d+):(\d+)/g)]
    expect(await Promise.all(frames.map(originalPlace))).toContain('a.cshtml:3')
  })
})

async function originalPlace([, url, line, column]) {
  const [, encoded] = /sourceMappingURL=data:.*base64,(.*)/.exec(await (await fetch(url)).text()) ?? []
  if (!encoded) return url
  const { originalSource, originalLine } = new SourceMap(JSON.parse(Buffer.from(encoded, 'base64'))).findEntry(
    line - 1,
    column - 1,
  )
  return `${originalSource?.split('/').at(-1)}:${originalLine + 1}`
}
