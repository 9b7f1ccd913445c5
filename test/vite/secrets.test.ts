import { expect, test } from 'vitest'
import { App } from './app.ts'

const SECRET = 'hunter2'
const SECRET_FILES = [
  'appsettings.json',
  'appsettings.Production.json',
  'Web.config',
  'Program.cs',
  'Web.csproj',
  'app.db',
  'site.pfx',
  'Properties/PublishProfiles/Live.pubxml',
  'keys/key-1.xml',
  'bin/Web.deps.json',
  'obj/project.assets.json',
  '.env',
]

const answer = (dev, path) => fetch(dev.url + path).then((response) => response.text())

test.each([
  ["Vite's deny list", undefined, SECRET_FILES],
  ["the user's deny list", ['mine.txt'], [...SECRET_FILES.slice(0, -1), 'mine.txt']],
])('in an ASP.NET project, the dev server refuses its secrets and keeps %s', async (_, deny, names) => {
  const files = Object.fromEntries(names.map((name) => [name, JSON.stringify(SECRET)]))
  const dev = await new App({ ...files, 'open.json': '"public"' }, { folder: 'Web (1)' }).serve({
    server: { fs: { deny } },
  })
  expect(await answer(dev, 'open.json')).toContain('public')
  for (const name of names)
    for (const path of [name, `@fs/${dev.app.root.replace(/^\//, '')}/${name}`])
      for (const query of ['', '?raw', '?import', '?import&raw', '?import&url&inline', '?import&cshtml=body'])
        expect(await answer(dev, path + query), path + query).not.toMatch(
          new RegExp(`${SECRET}|${btoa(`"${SECRET}"`)}`),
        )
})

test('elsewhere, files of those names are served as ever', async () => {
  const dev = await new App({ 'samples/Hello.cs': 'class Hello {}' }).serve()
  expect(await answer(dev, 'samples/Hello.cs?import&raw')).toContain('class Hello')
})

test('a browser gets only the C# that a view reaches', async () => {
  const dev = await new App({
    'Program.cs': `public static class Keys { public static string Open() => "public"; public static string Shut() => "${SECRET}"; }`,
    'a.cshtml': '@Keys.Open()',
  }).serve()
  const served = new Map([['a.cshtml?import', '']])
  for (const path of served.keys()) {
    served.set(path, await answer(dev, path))
    for (const [, found] of served.get(path).matchAll(/"\/([^"]*cshtml=[^"]*)"/g))
      if (!served.has(found)) served.set(found, '')
  }
  const withMaps = [...served.values()].map((code) => code + atob(/base64,(.*)/.exec(code)?.[1] ?? '')).join()
  expect(withMaps).toContain('"public"')
  expect(withMaps).not.toContain(SECRET)
  const reached = [...served.keys()].find((path) => path.includes('Open'))
  expect(await answer(dev, reached.replace('Open', 'Shut'))).not.toContain(SECRET)
})

test("a view outside Vite's allow list is not served", async () => {
  const app = new App({ '../private/a.cshtml': SECRET }, { folder: 'site' })
  const dev = await app.serve({ server: { fs: { allow: [app.root] } } })
  for (const query of ['?import', '?import&cshtml=body'])
    expect(await answer(dev, `@fs/${app.home.replace(/^\//, '')}/private/a.cshtml${query}`)).not.toContain(SECRET)
})
