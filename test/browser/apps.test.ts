// One set of tests, on the dev server and on the built site.
import { SourceMap } from 'node:module'
import { describe, expect } from 'vitest'
import { App } from '../vite/app.ts'
import { HOME, SITE, VIEWS } from '../vite/site.ts'
import { test, visit } from './chromium.ts'

const SERVERS = { dev: (app) => app.serve(), built: (app) => app.preview({ build: { sourcemap: 'inline' } }) }

const INDEX = '<!doctype html><script type="module" src="/main.js"></script>'

describe.each(Object.entries(SERVERS))('%s', (_, start) => {
  test('a worker renders a view', async () => {
    const app = new App({
      ...SITE,
      'index.html': INDEX,
      'main.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => (document.body.textContent = data)`,
      'worker.js': `import Page from './${VIEWS.home}'; postMessage(Page())`,
    })
    await expect.poll((await visit((await start(app)).url)).text).toBe(HOME)
  })

  test('a view may have and reach files with spaces, accents, # and % in their paths', async () => {
    const app = new App({
      'index.html': INDEX,
      'main.js': `import Page from './Views/Café #1/A 5% b.cshtml'; document.body.textContent = Page()`,
      'Views/Café #1/A 5% b.cshtml': '@await Html.PartialAsync("_100% #1")',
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
