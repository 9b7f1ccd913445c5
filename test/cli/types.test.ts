import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { App } from '../vite/app.ts'
import { Folder, viteConfig } from './run.ts'
import { SHOP } from './shop.ts'

const TYPE_FILE = '.cshtml/Views/Home/Index.d.cshtml.ts'

test('writes what a build writes, and deletes the files of views that are gone', async () => {
  const folder = new Folder({ ...SHOP, '.cshtml/Views/Gone.d.cshtml.ts': '', 'Views/Home/Broken.cshtml': '@if (' })
  expect(await folder.run(['types'])).toEqual({ code: 0, out: 'Wrote the types of 8 views to .cshtml\n', err: '' })
  expect(folder.read(TYPE_FILE)).toContain('View<Product, "Sidebar">')
  expect(existsSync(`${folder.path}/.cshtml/Views/Gone.d.cshtml.ts`)).toBe(false)

  const app = new App({ ...SHOP, 'main.js': 'export default 1' })
  await app.buildAndImport('main.js')
  expect(folder.read(TYPE_FILE)).toBe(readFileSync(`${app.root}/${TYPE_FILE}`, 'utf8'))
})

test('takes the folder, the root and the filter from the Vite config', async () => {
  const config = viteConfig({ types: 'generated', root: '..', exclude: '**/Row.cshtml' })
  const folder = new Folder({ ...SHOP, 'client/vite.config.js': config })
  expect((await folder.run(['types'], 'client')).out).toBe('Wrote the types of 6 views to generated\n')
  expect(folder.read('client/generated/Views/Home/Index.d.cshtml.ts')).toContain('interface Product')
})

test('exits with 1 when it cannot write', async () => {
  expect(await new Folder({ ...SHOP, '.cshtml': 'a file' }).run(['types'])).toMatchObject({
    code: 1,
    err: expect.stringContaining('The type files could not be written'),
  })
})
