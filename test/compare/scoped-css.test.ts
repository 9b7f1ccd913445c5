import { expect, test } from 'vitest'
import { App, failureOf } from '../vite/app.ts'
import { built, get } from '../vite/pages.ts'
import { FILES } from './scoped-css-site.ts'
import recorded from './scoped-css.json' with { type: 'json' }

const BUNDLE = 'Shop.Web.styles.css'

const application = (folder, options) =>
  new App(Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`../${name}`, text])), { folder, options })

test('imported views and the bundle are as `dotnet run` serves them', async () => {
  const dev = await application('Own').serve()
  expect(await dev.render('/Views/Home/Index.cshtml', null, { environment: 'Development' })).toBe(recorded.Own['/'])
  expect(await dev.render('/Views/Home/Version.cshtml')).toBe(recorded.Own['/Home/Version'])
  expect((await get(dev, BUNDLE, 'text/css')).html).toBe(recorded.Own[`/${BUNDLE}`])
})

test('a build writes the bundle, and leaves the link to it alone', async () => {
  const dist = await built(application('Own', { pages: true, exclude: '**/Home/Index.cshtml' }))
  expect(dist[BUNDLE]).toBe(recorded.Own[`/${BUNDLE}`])
  expect(dist['Home/Version/index.html']).toBe(recorded.Own['/Home/Version'])
})

test("a library's views have the library's scopes, and its rules are in the bundle", async () => {
  const dist = await built(application('Host', { pages: true }))
  expect(dist['index.html']).toBe(recorded.Host['/'])
  expect(dist[BUNDLE]).toContain(`b[${/b-\w+/.exec(recorded.Host['/'])}] { color: red }`)
})

test('adding or deleting a style sheet changes its view', async () => {
  const dev = await new App({ 'a.cshtml': '<p>' }).serve()
  expect(await dev.render('/a.cshtml')).toBe('<p>')
  await dev.edit({ 'a.cshtml.css': 'p {}' })
  await expect.poll(() => dev.render('/a.cshtml')).toMatch(/^<p b-\w{10}>$/)
  await dev.edit({ 'a.cshtml.css': null })
  await expect.poll(() => dev.render('/a.cshtml')).toBe('<p>')
})

test.each([
  ['p {}\n@import "b.css";', /index\.cshtml\.css:2:1: @import is not allowed/],
  ['p {}\n  a {', /index\.cshtml\.css:2:3: Unclosed block/],
])('%j is an error with its place, in a build and on the page', async (css, message) => {
  const app = new App({ 'index.cshtml': '<p>', 'index.cshtml.css': css }, { options: { pages: true } })
  expect(await failureOf(app.build())).toMatch(message)
  expect((await get(await app.serve(), '')).html).toMatch(message)
})
