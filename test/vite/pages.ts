// A site with option `pages`, and ways to read its pages from a server or from `dist`.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { App } from './app.ts'

export const layout = (head = '') =>
  `<!doctype html>\n<html>\n<head>${head}</head>\n<body><main>@RenderBody()</main></body>\n</html>\n`

export const site = (files, options = {}, folder = '.') =>
  new App(
    { 'Views/Shared/_Layout.cshtml': layout(), '_ViewStart.cshtml': '@{ Layout = "_Layout"; }', ...files },
    { options: { pages: true, types: false, ...options }, folder },
  )

export const SERVERS = { dev: (app, more) => app.serve(more), built: (app, more) => app.preview(more) }

export const mainOf = (html) => /<main>(.*)<\/main>/s.exec(html)?.[1].trim()

export async function get({ url }, path, accept = 'text/html') {
  const response = await fetch(new URL(path, url), { headers: { accept } })
  const html = await response.text()
  return { status: response.status, html, main: mainOf(html) ?? response.status }
}

/** The text of each file under a folder, by its path from there. */
export const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  )

export async function built(app, more) {
  await app.build(more)
  return filesIn(`${app.root}/dist`)
}
