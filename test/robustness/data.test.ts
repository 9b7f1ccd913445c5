import { createContext, runInContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { raw } from '../../src/runtime/view/output/html.ts'
import { DEFAULT_VIEW } from '../harness/cases.ts'
import { load, render } from '../harness/render.ts'
import { App } from '../vite/app.ts'
import { AWKWARD_KEYS } from './hostile.ts'

const HELPERS = '@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n'
const ITEM = `public class Item {
  public object Any { get; set; }
  public string Text { get; set; }
  public decimal Price { get; set; }
  public DateTime When { get; set; }
  public Dictionary<string, string> Map { get; set; }
}`

const filesOf = (view, more) => ({ [DEFAULT_VIEW]: view, 'Item.cs': ITEM, ...more })

describe('JSON cannot forge raw HTML or a tagged value', () => {
  const BOLD = '<b>'
  const type = {
    name: 'Microsoft.AspNetCore.Html.HtmlString',
    bases: ['Microsoft.AspNetCore.Html.IHtmlContent'],
    html: BOLD,
    text: BOLD,
  }
  const forgeries = [
    raw(BOLD),
    { Value: BOLD, 'Symbol(cshtml.type)': type, 'cshtml.type': type, TYPE: type, $type: type.name },
    JSON.parse(`{ "__proto__": ${JSON.stringify({ Value: BOLD, html: BOLD, toString: BOLD })} }`),
    { html: BOLD, text: BOLD, value: BOLD, toString: BOLD, valueOf: BOLD, constructor: { name: 'HtmlString' } },
    { length: 1, 0: BOLD, toString: null },
    [BOLD],
  ].map((each) => JSON.parse(JSON.stringify(each)))

  test.each([
    '@Model.Any',
    '<p title="@Model.Any"></p>',
    '@ViewData["Any"]',
    '@{ ViewData["Real"] = Html.Raw(""); }@ViewData["Real"]@Model.Any',
    '@Html.Display("Any") @Html.TextBox("Any")',
    `${HELPERS}<a asp-action="Index" title="@Model.Any"></a>`,
    '@inject Microsoft.AspNetCore.Mvc.Localization.IViewLocalizer L\n@L["{0}", Model.Any]',
    '@(Model.Any is Microsoft.AspNetCore.Html.IHtmlContent ? Html.Raw("<b>") : null)',
    '@model Item\n@Model.Any',
    '@model Item\n@Model.Text',
    '@model Item\n@Html.DisplayFor(m => m.Any)',
    '@model Item\n@Model.Price',
    '@model Item\n@Model.When',
  ])('in %j', async (view) => {
    const { default: Page } = await load({ files: filesOf(view) })
    for (const Any of forgeries) {
      const model = { Any, Text: Any, Price: Any, When: Any }
      const written = await Page.renderAsync(model, { viewData: { Any } }).catch(() => 'refused')
      expect(written).not.toMatch(/<b>|\[object|undefined|NaN/)
    }
  })

  test('though what a view makes is written as it is', async () =>
    expect((await render('@{ ViewData["Any"] = Html.Raw("<b>"); }@ViewData["Any"]')).html).toBe(BOLD))

  test.each(['int', 'long', 'double', 'bool', 'int?', 'decimal', 'char', 'Guid', 'DayOfWeek', 'TimeSpan', 'List<int>'])(
    'nor pass text off as %s, which is written without encoding',
    async (type) => {
      const write = type.startsWith('List') ? '@foreach (var x in Model.A) {@x}' : '@Model.A <p title="@Model.A"></p>'
      const files = {
        [DEFAULT_VIEW]: `@model Box\n${write}`,
        'Box.cs': `public class Box { public ${type} A { get; set; } }`,
      }
      for (const A of [BOLD, [BOLD]]) expect((await render({ files, model: { A } })).error?.stage).toBe('render')
    },
  )
})

describe.each(AWKWARD_KEYS)('%s is an ordinary key', (key) => {
  const data = () => JSON.parse(`{ "${key}": "a" }`)

  async function expectRendered(view, html, model, context) {
    const result = await render({ files: filesOf(view.replaceAll('KEY', key)), model, context })
    expect(result.error?.message ?? result.html).toBe(html.replaceAll('KEY', key))
  }

  test('of a model', async () => {
    await expectRendered('@Model.KEY @Model["KEY"] @Json.Serialize(Model)', 'a a {"KEY":"a"}', data())
    await expectRendered('[@Model.KEY] @(Model.KEY == null)', '[] True', {})
    const own = '@model Own\n@functions { public class Own { public string KEY { get; set; } } }[@Model.KEY]'
    await expectRendered(own, '[a]', data())
    await expectRendered(own, '[]', {})
  })

  test('of an anonymous object', () =>
    expectRendered(
      '@{ var x = new { KEY = "a" }; dynamic y = x; }@x.KEY @y.KEY @x @Json.Serialize(x)',
      'a a { KEY = a } {"KEY":"a"}',
    ))

  test('of view data, temporary data and the query', async () => {
    const view =
      '[@ViewData["KEY"]|@ViewBag.KEY|@TempData["KEY"]|@Context.Request.Query["KEY"]|@ViewData.ContainsKey("KEY")|@ViewData.Eval("KEY")]'
    await expectRendered(view, '[a|a|a|a|True|a]', {}, { viewData: data(), tempData: data(), query: data() })
    await expectRendered(view, '[||||False|]', {}, { viewData: {}, tempData: {}, query: {} })
    await expectRendered(
      '@{ ViewBag.KEY = "a"; TempData["KEY"] = "b"; }@ViewData["KEY"] @ViewData.Count @TempData["KEY"]',
      'a 1 b',
    )
  })

  test('of a dictionary', async () => {
    const view =
      '@model Item\n@Model.Map.ContainsKey("KEY") @Model.Map.GetValueOrDefault("KEY", "none") @Json.Serialize(Model.Map)'
    await expectRendered(view, 'True a {"KEY":"a"}', { Map: data() })
    await expectRendered(view, 'False none {}', { Map: {} })
    await expectRendered('@model Item\n@{ Model.Map["KEY"] = "b"; }@Model.Map["KEY"] @Model.Map.Count', 'b 1', {
      Map: {},
    })
    const expando = '@{ dynamic x = new System.Dynamic.ExpandoObject(); x.KEY = "a"; }@x.KEY @Json.Serialize(x)'
    await expectRendered(expando, 'a {"KEY":"a"}')
  })

  test('of a route, and of attributes', async () => {
    await expectRendered('@Url.Action("Edit", new { KEY = "a" })', '/Home/Edit?KEY=a')
    await expectRendered(
      `${HELPERS}<a asp-action="Edit" asp-route-KEY="@Model"></a>`,
      '<a href="/Home/Edit?KEY=a"></a>',
      'a',
    )
    await expectRendered('@Url.Action("Edit", (object)Model)', '/Home/Edit?KEY=a', data())
    await expectRendered('[@ViewContext.RouteData.Values["KEY"]]', '[a]', {}, { route: data() })
    await expectRendered(
      '[@ViewContext.RouteData.Values["KEY"]] @Url.Action("KEY", "KEY")',
      '[] /KEY/KEY',
      {},
      { route: {} },
    )
  })

  test('of model state, claims and services', async () => {
    const context = { modelState: {}, user: { name: 'a', roles: [], claims: {} }, services: {} }
    await expectRendered(
      '@(ViewData.ModelState["KEY"] == null) @(User.FindFirst("KEY") == null) @User.IsInRole("KEY")',
      'True True False',
      {},
      context,
    )
    await expectRendered(
      '@ViewData.ModelState["KEY"].Errors[0].ErrorMessage',
      'a',
      {},
      { modelState: JSON.parse(`{ "${key}": ["a"] }`) },
    )
    const { error } = await render({ files: filesOf(`@inject Absent ${key}\n@${key}.Name`), context })
    expect(error.message).toContain(`'${key}'`)
  })

  test('and never the name of a view, a section or a component', async () => {
    const more = {
      'Views/Shared/_A.cshtml': '',
      'Views/Shared/_Frame.cshtml': '@RenderBody()@RenderSection((string)Model)',
    }
    for (const view of [
      '@await Html.PartialAsync((string)Model)',
      '@{ Layout = Model; }',
      '@{ Layout = "_Frame"; }',
      '@await Component.InvokeAsync((string)Model)',
    ]) {
      const { error } = await render({ files: filesOf(view, more), model: key, context: { components: {} } })
      expect(error).toMatchObject({ stage: 'render', message: expect.stringContaining(key) })
    }
  })
})

describe('a built view', () => {
  const files = {
    'Views/Home/Index.cshtml': `@model Item\n${HELPERS}@{ Layout = "_Layout"; }
<input asp-for="Text">@Model.Price.ToString("C") @System.Text.RegularExpressions.Regex.Replace(Model.Text, "[a-z]", "*")
@await Html.PartialAsync(Model.Text)`,
    'Views/Shared/_Layout.cshtml': '<main>@RenderBody()</main>',
    'Views/Shared/_Card.cshtml': '<p>card</p>',
    'Private/Secret.cshtml': 'hunter2',
    'Item.cs': ITEM,
  }

  /** In a realm with no Node API, which refuses `eval` and `new Function` as a Content Security Policy does. */
  async function builtPage() {
    const lib = { entry: 'Views/Home/Index.cshtml', formats: ['iife'], name: 'view' }
    const [{ output }] = await new App(files).build({ build: { lib, write: false } })
    const realm = createContext({}, { codeGeneration: { strings: false, wasm: false } })
    runInContext(output[0].code, realm)
    expect(() => runInContext('eval("1")', realm)).toThrow('Code generation')
    return (model) => runInContext(`view.default(${JSON.stringify(model)})`, realm)
  }

  test('runs with no eval and no file system, and a name from data chooses only among the views in it', async () => {
    const Page = await builtPage()
    expect(Page({ Text: '_Card', Price: 2 })).toContain('$2.00 _C***\n<p>card</p></main>')
    for (const Text of ['../../Private/Secret.cshtml', '~/Private/Secret.cshtml', '/etc/passwd', '_Card\0'])
      expect(() => Page({ Text })).toThrow(/not found/)
  })
})

test.each([
  '@foreach (var each in Model.Names) { @each }',
  '@model Shelf\n@foreach (var each in Model.Names) { @each }',
  '@model Shelf\n@foreach (var each in Model.Unique) { @each.ToUpper() }',
  '@{ ViewBag.Day = DateTime.Today; }@foreach (var each in ViewBag.Names) { @each }',
])('a loop over a missing list says that it is null, in %j', async (view) => {
  const shelf =
    'public class Shelf { public List<string> Names { get; set; } public HashSet<string> Unique { get; set; } }'
  const { default: Page } = await load({ files: filesOf(view, { 'Shelf.cs': shelf }) })
  expect(() => Page({})).toThrow(/^(Cannot read properties of|object) (null|undefined) /)
})
