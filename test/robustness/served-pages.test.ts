import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { get, site } from '../vite/pages.ts'
import { ENCODINGS } from './encodings.ts'

const DATA = `// Von .NET geschrieben
{
  "$id": "1",
  "Name": "Käse für 5 €", /* süß */
  "Tags": { "$id": "2", "$values": ["a", "b",] },
  "Self": { "$ref": "1" },
  "__proto__": "key",
}
`

test('a data file is read in any encoding, with comments, trailing commas and the references of .NET', async () => {
  const view = '@Html.Raw(Model.Self.Name) @string.Join("-", Model.Tags) @Model.__proto__'
  const files = ENCODINGS.flatMap(([, , encode], at) => [
    [`Views/page${at}/Index.cshtml`, view],
    [`Views/page${at}/Index.data.json`, encode(DATA.replaceAll('\n', ['\r\n', '\r', '\n'][at % 3]))],
  ])
  const dev = await site({
    ...Object.fromEntries(files),
    'Views/bad/Index.cshtml': '',
    'Views/bad/Index.data.json': Buffer.from([0x7b, 0x81]),
  }).serve()
  for (const [at, [name]] of ENCODINGS.entries())
    expect((await get(dev, `page${at}`)).main, name).toBe('Käse für 5 € a-b key')
  expect((await get(dev, 'bad')).html).toMatch(/Index\.data\.json:1:1: .*byte 0x81/)
})

const namesIn = ({ nodeName, attrs = [], childNodes = [] }) => [
  nodeName,
  ...attrs.map(({ name }) => name),
  ...childNodes.flatMap(namesIn),
]

test("the plugin's own pages escape the addresses, names, messages and code that they show", async () => {
  const hostile = `"'></pre></script><canary canary=1>`
  const dev = await site({
    [`Views/Home/a' canary='&lt;.cshtml`]: '',
    'Pages/Listed.cshtml': '@page "<canary>/{id}"',
    'Views/throws/Index.cshtml': '@{ throw new Exception(Context.Request.Query["q"]); }',
    'Views/broken/Index.cshtml': `${hostile}@(1 +)`,
    'Views/data/Index.cshtml': '',
    'Views/data/Index.data.json': hostile,
  }).serve()
  const escaped = encodeURIComponent(hostile)
  for (const [path, status] of [
    [escaped, 404],
    [`throws?q=${escaped}`, 500],
    ['broken', 500],
    ['data', 500],
  ]) {
    const answer = await get(dev, path)
    expect(answer, path).toMatchObject({ status, html: expect.stringContaining('canary') })
    expect(namesIn(parse(answer.html)), path).not.toContain('canary')
  }
})

test('with pages on, secrets are refused however their address is spelt', async () => {
  const secrets = ['appsettings.json', 'Web.config', 'Program.cs', 'bin/Web.json', 'wwwroot/app.db']
  const dev = await site({
    ...Object.fromEntries(secrets.map((name) => [name, '"hunter2"'])),
    'open.json': '"public"',
  }).serve()
  const spellings = (name) => [
    name,
    name.toUpperCase(),
    name.replace('.', '%2E'),
    `${name}/`,
    `${name}/.`,
    `a/..%2F${name}`,
    name.replace('wwwroot/', ''),
    `@id/${name}`,
    `@cshtml/${btoa(`${dev.app.root}/${name}`)}`,
  ]
  expect((await get(dev, 'open.json', '*/*')).html).toContain('public')
  for (const path of secrets.flatMap(spellings))
    for (const query of ['', '?raw&import', '?cshtml=body&import', '?cshtml=unit&member=a&import', '?a.cshtml'])
      for (const accept of ['text/html', '*/*'])
        expect((await get(dev, path + query, accept)).html, path + query).not.toMatch(/hunter2|Imh1bnRlcjIi/)
})
