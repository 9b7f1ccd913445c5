import { describe, expect, test } from 'vitest'
import { DEFAULT_VIEW } from '../harness/cases.ts'
import { render } from '../harness/render.ts'
import { App } from '../vite/app.ts'
import { ENCODINGS } from './encodings.ts'

const siteIn = (declared) => ({
  'Shop.csproj': `<?xml version="1.0" encoding="${declared}"?>\n<Project>\n<ItemGroup>\n<Using Include="Läden" />\n</ItemGroup>\n</Project>\n`,
  'Views/_ViewImports.cshtml': '@using System.Text\n@inject Microsoft.AspNetCore.Mvc.Localization.IViewLocalizer L\n',
  'Views/_ViewStart.cshtml': '@{\n    // für alle\n    Layout = "_Layout";\n}\n',
  'Views/Shared/_Layout.cshtml': '<main>@RenderBody()</main>@RenderSection("Fuß")',
  [DEFAULT_VIEW]:
    '@model Käse\n@* größer *@\n@if (true)\n{\n    @:Grüße @Html.Raw(Model.Preis)\n}\n@section Fuß {@L["Ende"]}\n',
  'Käse.cs':
    '#region Käse\nnamespace Läden; // süß\npublic class Käse {\n#if !LEER\n  public string Preis => "5 €";\n#endif\n}\n#endregion\n',
  'Resources/Views/Home/Index.resx': `<?xml version="1.0" encoding="${declared}"?>\n<root>\n<data name="Ende">\n<value>Tschüß</value>\n</data>\n</root>\n`,
})

describe.each(ENCODINGS)('files in %s', (name, declared, encode) => {
  describe.each(['\n', '\r\n', '\r'])('with the line end %j', (end) => {
    const saved = (files) =>
      Object.fromEntries(Object.entries(files).map(([path, text]) => [path, encode(text.replaceAll('\n', end))]))

    test('render as clean ones do, and markup keeps its line ends', async () => {
      const { html, error, warnings } = await render({ files: saved(siteIn(declared)), model: {} })
      expect([error?.message, ...warnings]).toEqual([undefined])
      expect(html).toBe(`<main>    Grüße 5 €${end}</main>Tschüß`)
    })

    test('have mistakes at the right line and column', async () => {
      const wide = name === 'Windows-1252' ? 'éé' : '😀'
      const files = saved({ [DEFAULT_VIEW]: `<p>\n\n\t${wide} @missing</p>\n` })
      const [place, , ...frame] = (await render({ files })).error.message.split('\n')
      expect(place).toMatch(/^Views\/Home\/Index.cshtml:3:6: /)
      expect([...frame[2]].indexOf('m')).toBe(frame[3].indexOf('^'))
      const code = saved({
        [DEFAULT_VIEW]: '@A.B()',
        'A.cs': `class A {\n\t/* ${wide} */ public static int B() => Missing.C;\n}`,
      })
      expect((await render({ files: code })).warnings.join()).toContain('A.cs:2:36')
    })
  })
})

test.each([
  [DEFAULT_VIEW, '@Html.Partial("_A")'],
  ['Views/Home/_A.cshtml', '@Html.Partial("_A")'],
  ['Views/_ViewImports.cshtml', ''],
  ['A.cs', '@A.B'],
  ['Resources/Views/Home/Index.resx', '@inject Microsoft.AspNetCore.Mvc.Localization.IViewLocalizer L\n@L["a"]'],
])('bytes in %s that are not text are named', async (path, view) => {
  const { error, warnings } = await render({ files: { [DEFAULT_VIEW]: view, [path]: Buffer.from([0x41, 0x81]) } })
  expect([error?.message, ...warnings].join()).toMatch(new RegExp(`${path}:1:1: .*byte 0x81`))
})

describe.each(['My Site', 'Café 😀', 'C# 100%', 'a%20b'])('in a folder named %s', (folder) => {
  const files = {
    'main.ts': `export { default } from './Views/Home/Index.cshtml'`,
    'Views/Home/Index.cshtml': `@{ Layout = "_layout"; }@await Html.PartialAsync("${folder.toLowerCase()}/_${folder}")`,
    [`Views/Shared/${folder}/_${folder}.cshtml`]: '@Texts.Word()',
    'Views/SHARED/_Layout.CSHTML': '<main>@RenderBody()</main>',
    [`${folder}/${folder}.cs`]: 'public static class Texts { public static string Word() => "found"; }',
  }

  test('views are built', async () => {
    const { output } = await new App(files, { folder }).build({ build: { ssr: 'main.ts', write: false } })
    const { default: Page } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)
    expect(Page()).toBe('<main>found</main>')
  })

  // Vite itself cannot load a script from a root with `#` in its path.
  test('views are served', async () => {
    const dev = await new App(files, { folder: folder.replace('#', '') }).serve()
    expect(await dev.render('/main.ts')).toBe('<main>found</main>')
  })
})

test('a name that fits two views, which differ only in letter case, gets both', async () => {
  const files = {
    [DEFAULT_VIEW]: '@Html.Partial("_CARD")',
    'Views/Home/_Card.cshtml': '',
    'Views/Home/_card.cshtml': '',
  }
  expect((await render({ files })).error.message).toMatch(/_Card\.cshtml.*_card\.cshtml.*ambiguous-view/)
})

test('a bundle and its source map hold no C# that no view reached', async () => {
  const app = new App({
    'Keys.cs': `// hunter2
      public class Keys {
        const string Password = "hunter2";
        public string Token { get; set; } = "hunter2";
        public string Name { get; set; } = "public";
        public static string Shut() => "hunter2";
        public static string Open() => new Keys().Name;
      }`,
    'Other.cs': 'class Other { string Key = "hunter2"; }',
    'a.cshtml': '@Keys.Open()',
  })
  const [{ output }] = await app.build({
    build: { lib: { entry: 'a.cshtml', formats: ['es'] }, sourcemap: true, write: false },
  })
  const all = output.map(({ code, source }) => code ?? source).join()
  expect(all).toContain('sourcesContent')
  expect(all).toContain('"public"')
  expect(all).not.toContain('hunter2')
})
