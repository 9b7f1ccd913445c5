import { expect, test } from 'vitest'
import { App } from './app.ts'

const LAYOUT = '<!doctype html><html><head></head><body><main>@RenderBody()</main></body></html>'

const site = (files, options = {}) =>
  new App(
    { 'Views/Shared/_Layout.cshtml': LAYOUT, '_ViewStart.cshtml': '@{ Layout = "_Layout"; }', ...files },
    { options: { pages: true, types: false, ...options } },
  )

async function get(dev, path) {
  const response = await fetch(dev.url + path, { headers: { accept: 'text/html' } })
  const html = await response.text()
  return { status: response.status, html, main: /<main>(.*)<\/main>/s.exec(html)?.[1].trim() ?? response.status }
}

test('each routable view is at its ASP.NET route, and nothing else is', async () => {
  const dev = await site({
    'Views/Home/Index.cshtml': 'home <partial name="Row" /> @await Html.PartialAsync("Row")',
    'Views/Home/Row.cshtml': 'row',
    'Views/Home/Frame.cshtml': '@RenderBody()',
    'Views/Home/_Card.cshtml': 'card',
    'Views/Shared/Error.cshtml': 'error',
    'Views/Shop/Item.cshtml': 'item @ViewContext.RouteData.Values["id"] @Context.Request.Query["q"]',
    'Views/Shop/Sale.cshtml': 'sale',
    'ShopController.cs': 'public class ShopController { [Route("offers/{year:int}")] public void Sale() {} }',
    'Areas/Admin/Views/Home/Index.cshtml': 'admin',
    'Areas/Help/Pages/Faq.cshtml': '@page\nfaq',
    'Pages/Blog/Index.cshtml': '@page\nblog',
    'Pages/Blog/New.cshtml': '@page\nnew',
    'Pages/Blog/Read.cshtml': '@page "/Blog/{slug}"\nread @RouteData.Values["slug"]',
    'Pages/Docs.cshtml': '@page "{*rest}"\ndocs @RouteData.Values["rest"]',
    'Pages/Piece.cshtml': 'piece',
  }).serve()
  const routes = {
    '': expect.stringMatching(/^home/),
    'home/index': expect.stringMatching(/^home/),
    'Shop/Item/7?q=x': 'item 7 x',
    'offers/2020': 'sale',
    Admin: 'admin',
    'Help/Faq': 'faq',
    'Blog/': 'blog',
    'Blog/Index': 'blog',
    'Blog/New': 'new',
    'Blog/a%20b': 'read a b',
    'Docs/a/b': 'docs a/b',
  }
  const others = ['Home/Row', 'Home/Frame', 'Home/_Card', 'Shared/Error', 'Shop/Sale', 'offers/x', 'Piece', 'Blog/a/b']
  for (const [path, main] of Object.entries(routes)) expect((await get(dev, path)).main, path).toEqual(main)
  for (const path of others) expect((await get(dev, path)).status, path).toBe(404)
})

test('a failed render gives the line of the view', async () => {
  const dev = await site({ 'index.cshtml': '<p>\n@{ throw new Exception("<no>"); }' }).serve()
  const { status, html } = await get(dev, '')
  expect(status).toBe(500)
  expect(html).toMatch(/index\.cshtml:2:\d+: .*&#60;no&#62;/)
})
