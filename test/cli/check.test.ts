import { renameSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Folder, viteConfig } from './run.ts'
import { SHOP } from './shop.ts'

const ABOUT = 'Views/Home/About.cshtml'
const MISSPELT = '<p>About</p>\n@section Sidebar { }\n@section Scrpts { }\n'
const ONLY_DOTNET = '@System.IO.File.ReadAllText("a")\n@section Sidebar { }\n'

const inFolder = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${name}/${path}`, text]))

async function checkAsJson(folder, args = [], from = '.') {
  const { code, out } = await folder.run(['check', '--format', 'json', ...args], from)
  const report = JSON.parse(out)
  return { code, ...report, found: report.diagnostics.map((each) => `${each.file} ${each.severity} ${each.code}`) }
}

test('a sound application exits with 0', async () => {
  expect(await new Folder(SHOP).run(['check'])).toEqual({
    code: 0,
    out: 'Checked 7 views: 0 errors, 0 warnings.\n',
    err: '',
  })
})

test('a mistake is printed with its place and a frame, and exits with 1', async () => {
  const { code, out } = await new Folder({ ...SHOP, [ABOUT]: MISSPELT }).run(['check'])
  expect(code).toBe(1)
  expect(out).toMatch(/^Views\/Home\/About\.cshtml:3:1: error: The section 'Scrpts' .* \(unrendered-section\)\n/)
  expect(out).toContain("Did you mean 'Scripts'?")
  expect(out).toContain('3 | @section Scrpts { }\n  | ^^^^^^^^^^^^^^^^^^^\n')
  expect(out).toMatch(/\nChecked 8 views: 1 error, 0 warnings\.\n$/)
})

test('--format json and github', async () => {
  const folder = new Folder({ ...SHOP, 'Views/Home/A,b%.cshtml': MISSPELT })
  const { code, errors, diagnostics } = await checkAsJson(folder)
  expect([code, errors]).toEqual([1, 1])
  expect(diagnostics).toEqual([
    {
      file: 'Views/Home/A,b%.cshtml',
      line: 3,
      column: 1,
      endLine: 3,
      endColumn: 20,
      severity: 'error',
      code: 'unrendered-section',
      unsupported: false,
      message: expect.stringContaining("'Scrpts'"),
      help: "Did you mean 'Scripts'?",
      related: expect.arrayContaining([expect.objectContaining({ file: 'Views/Shared/_Layout.cshtml', line: 2 })]),
    },
  ])
  const github = await folder.run(['check', '--format=github'])
  expect(github.code).toBe(1)
  expect(github.out.split('\n')).toEqual([
    expect.stringMatching(
      /^::error file=Views\/Home\/A%2Cb%25\.cshtml,line=3,endLine=3,col=1,endColumn=20,title=unrendered-section::The .*%0ADid you mean 'Scripts'\?$/,
    ),
    'Checked 8 views: 1 error, 0 warnings.',
    '',
  ])
})

test('code that only .NET can run is counted, unless it is asked for', async () => {
  const folder = new Folder({ ...SHOP, [ABOUT]: ONLY_DOTNET })
  expect(await folder.run(['check'])).toMatchObject({ code: 0, out: expect.stringContaining('is in 1 place.') })
  expect(await checkAsJson(folder, ['--unsupported'])).toMatchObject({
    code: 1,
    unsupported: 1,
    diagnostics: [{ file: ABOUT, line: 1, unsupported: true }],
  })
})

test('every project under the folder is checked, each with its own Vite config', async () => {
  const options = { checks: { 'unrendered-section': 'warn' }, exclude: '**/Old/**' }
  const folder = new Folder({
    ...inFolder('admin', { ...SHOP, [ABOUT]: MISSPELT, 'bin/Debug/Views/Copy.cshtml': '@if (' }),
    ...inFolder('shop', { ...SHOP, [ABOUT]: MISSPELT, 'Views/Old/Index.cshtml': '@if (' }),
    'shop/vite.config.js': viteConfig(options, 'console.log("noise")'),
  })
  expect(await checkAsJson(folder)).toMatchObject({
    code: 1,
    views: 16,
    found: [`admin/${ABOUT} error unrendered-section`, `shop/${ABOUT} warning unrendered-section`],
  })
  expect(await checkAsJson(folder, ['Views/Home'], 'shop')).toMatchObject({
    code: 0,
    views: 3,
    found: [`${ABOUT} warning unrendered-section`],
  })
})

test('a Vite config that does not load is a wrong call only if it uses the plugin', async () => {
  const folder = new Folder({ ...SHOP, 'vite.config.js': 'import "not-installed"' })
  expect((await folder.run(['check'])).code).toBe(0)
  folder.write({ 'vite.config.js': viteConfig({ defaultLayuot: '_Layout' }) })
  expect(await folder.run(['check'])).toMatchObject({ code: 2, err: expect.stringContaining("'defaultLayout'?") })
})

test('--watch checks again after each change', async () => {
  const folder = new Folder(SHOP)
  const running = folder.start(['check', '--watch', '--format', 'json'])
  const last = () => JSON.parse(running.out.split('\n').at(-2) ?? '{}')
  await expect.poll(last).toMatchObject({ views: 7, errors: 0 })
  folder.write({ 'Views/Cart/Index.cshtml': MISSPELT })
  await expect.poll(last).toMatchObject({ views: 8, errors: 1 })
  folder.write({ 'Models/Product.cs': 'namespace Shop.Models; public class Product { }' })
  await expect.poll(last).toMatchObject({ errors: 2 })
  folder.write({ 'vite.config.js': viteConfig({ checks: { 'unrendered-section': 'warn' } }) })
  await expect.poll(last).toMatchObject({ errors: 1, warnings: 1 })
  folder.write({ 'vite.config.js': viteConfig({}) })
  await expect.poll(last).toMatchObject({ errors: 2, warnings: 0 })
  renameSync(`${folder.path}/Views/Cart`, `${folder.path}/.trash`)
  await expect.poll(last).toMatchObject({ views: 7, errors: 1 })
})
