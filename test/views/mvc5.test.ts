// ASP.NET Core cannot be asked about these. test/cases/tutorials has the views that can be said in both.
import { describe, expect, test } from 'vitest'
import { codesOf, html, INDEX } from './project.ts'

const MVC_5 = {
  'App.csproj': '<Project ToolsVersion="15.0"></Project>',
  'Views/web.config': `<configuration><system.web.webPages.razor><pages><namespaces>
    <add namespace="System.Web.Mvc" /><add namespace="System.Web.Optimization" />
    </namespaces></pages></system.web.webPages.razor></configuration>`,
}

const rendered = async (files, more) => (await html({ files: { ...MVC_5, ...files }, ...more })).trim()

test('resolves ~/ with no tag helper, so code may stand between attributes', async () => {
  const files = {
    ...MVC_5,
    [INDEX]: '<body @Html.Raw("hidden")><img @Html.Raw("alt") src="~/a.png" data-big="~/b.png">',
  }
  expect(await html({ files })).toBe('<body hidden><img alt src="/a.png" data-big="/b.png">')
})

test('overloads a @helper', async () => {
  const view = '@helper Show(int n) {<b>@n</b>}\n@helper Show(string text) {<i>@Show(text.Length)</i>}\n@Show("ab")'
  expect((await html({ files: { ...MVC_5, [INDEX]: view } })).trim()).toBe('<i><b>2</b></i>')
})

test('reads the routes of RouteConfig and of an area', async () => {
  const files = {
    ...MVC_5,
    'RouteConfig.cs': `class RouteConfig { void Register() { routes.MapRoute(name: "Default", url: "go/{controller}/{action}/{id}",
        defaults: new { controller = "Home", action = "Index", id = UrlParameter.Optional }); } }`,
    'Areas/Admin/Admin.cs': `class Admin : AreaRegistration { public override string AreaName => "Admin";
        void Register() { context.MapRoute("Admin", "manage/{controller}/{action}"); } }`,
    [INDEX]: '@Url.Action("Index", "Shop") @Url.Action("List", "Users", new { area = "Admin" })',
  }
  expect(await html({ files })).toBe('/go/Shop /manage/Users/List')
})

describe('App_Code', () => {
  test('makes a class of each file, in the namespace of its folder', async () => {
    const files = {
      'App_Code/Bits.cshtml': `@helper Tag(string text, int times = 1) {<b title="@text">@Repeat(text, times)</b>}
        @helper Box(Func<object, HelperResult> inside) {<div>@inside(null)@Html.Raw("<hr>")<img src="~/a.png"></div>}
        @functions { public static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times)); }`,
      'App_Code/Shop/Prices.cshtml': '@helper Show(decimal price) {@Bits.Tag(price.ToString("N2"))}',
      [INDEX]: '@Bits.Tag("<", 2)@Bits.Box(@<i>in</i>)@Shop.Prices.Show(1234.5m)@Bits.Repeat("a", 3)',
    }
    expect(await rendered(files)).toBe(
      '<b title="&lt;">&lt;&lt;</b><div><i>in</i><hr><img src="/a.png"></div><b title="1,234.50">1,234.50</b>aaa',
    )
  })

  test("takes a helper's result as its HTML where text is wanted, and lets a helper return early", async () => {
    const files = {
      'App_Code/Bits.cshtml': '@helper Size(int? size) {if (size == null) { return; } <u>@size</u>}',
      [INDEX]:
        '@("[" + Bits.Size(2).ToString().Trim() + Bits.Size(null) + "]")@Bits.Size(3).ToHtmlString().Trim().Length',
    }
    expect(await rendered(files)).toBe('[&lt;u&gt;2&lt;/u&gt;]8')
  })

  test('hands a helper the view, its Html and its Url', async () => {
    const files = {
      'App_Code/Bits.cshtml': `@using System.Web.Mvc
        @helper Links(WebViewPage page, HtmlHelper html, UrlHelper url) {@page.ViewBag.Title@html.ActionLink("a", "About")@url.Action("Help")}`,
      [INDEX]: '@model string\n@{ ViewBag.Title = "T"; }@Bits.Links(this, Html, Url)',
    }
    expect(await rendered(files)).toBe('T<a href="/Home/About">a</a>/Home/Help')
  })

  test('refuses a wrong call in the view, and a helper that cannot run only where it is used', () => {
    const helpers = {
      ...MVC_5,
      'App_Code/Bits.cshtml': '@helper Good(int n) {@n}\n@helper Bad() {@Membership.GetUser()}',
    }
    expect(codesOf({ ...helpers, [INDEX]: '@Bits.Good(1)' })).toEqual([])
    expect(codesOf({ ...helpers, [INDEX]: '@Bits.Good("a")' })).toEqual(['error unsupported-use'])
    expect(codesOf({ ...helpers, [INDEX]: '@Bits.Bad()' })).toEqual(['warn member-cannot-run'])
  })
})

test("runs a project's extensions of HtmlHelper and UrlHelper", async () => {
  const files = {
    'Person.cs':
      'public class Person { [System.ComponentModel.DisplayName("Full name")] public string Name { get; set; } }',
    'Extensions.cs': `using System; using System.Linq.Expressions; using System.Web; using System.Web.Mvc; using System.Web.Mvc.Html;
      public static class Extensions {
        public static MvcHtmlString Caption<M, V>(this HtmlHelper<M> html, Expression<Func<M, V>> field) =>
          html.LabelFor(field, new { id = ExpressionHelper.GetExpressionText(field) + "-label" });
        public static IHtmlString Hint<M, V>(this HtmlHelper<M> html, Expression<Func<M, V>> field) =>
          new HtmlString("<i>" + ModelMetadata.FromLambdaExpression(field, html.ViewData).DisplayName + "</i>");
        public static string Keys(this HtmlHelper html, object given) => string.Join(",", HtmlHelper.AnonymousObjectToHtmlAttributes(given).Keys);
        public static HtmlString Box<M, V>(this HtmlHelper<M> html, Expression<Func<M, V>> field) => html.TextBoxFor(field);
        public static string Help(this UrlHelper url) => url.Action("Help", "Shop");
      }`,
    [INDEX]:
      '@model Person\n@Html.Caption(m => m.Name)@Html.Hint(m => m.Name)@Html.Keys(new { data_a = 1 }) @Url.Help()@Html.Box(m => m.Name)',
  }
  expect(await rendered(files, { model: {} })).toBe(
    '<label for="Name" id="Name-label">Full name</label><i>Full name</i>data-a /Shop/Help<input id="Name" name="Name" type="text" value="" />',
  )
})

describe('bundles', () => {
  const files = {
    [INDEX]: `@Styles.Render("~/css")@Scripts.Render("~/Bundles/App", "~/b.js", "/c&d.js")@Scripts.RenderFormat("<{0}>", "~/b.js")`,
  }

  test('are a tag for each of the files that the context lists', async () => {
    const Bundles = { '~/bundles/app': ['~/a.js', '~/b.js'], '~/css': ['~/site.css'] }
    expect((await rendered(files, { context: { services: { Bundles } } })).split('\n')).toEqual([
      '<link href="/site.css" rel="stylesheet"/>',
      '<script src="/a.js"></script>',
      '<script src="/b.js"></script>',
      '<script src="/c&amp;d.js"></script>',
      '</b.js>',
    ])
  })

  test('name the key when the context has none', () =>
    expect(rendered(files)).rejects.toThrow('context.services.Bundles'))
})
