// What real applications hold, where ASP.NET cannot be asked: packages, plugins, themes and services.
import { describe, expect, test } from 'vitest'
import { openProject } from '../harness/render.ts'
import { codesOf, diagnose, filesOf, html, INDEX, LAYOUT, loadAll } from './project.ts'

const project = (sdk, items = '') => ({ 'App.csproj': `<Project ${sdk}><ItemGroup>${items}</ItemGroup></Project>` })
const web = (items) => project('Sdk="Microsoft.NET.Sdk.Web"', items)
const packaged = (name) => web(`<PackageReference Include="${name}" />`)

test('a constructor of the base class that cannot run is a warning, and only for a view that uses the class', async () => {
  const base = `public abstract class Based<T> : Microsoft.AspNetCore.Mvc.Razor.RazorPage<T> {
    protected Based() { Container.Resolve(); } public string Name => "a"; }`
  const files = (body) => ({ 'Based.cs': base, [INDEX]: `@inherits Based<dynamic>\n${body}` })
  expect(codesOf(files('plain'))).toEqual([])
  expect(codesOf(files('@Name'))).toEqual(['warn member-cannot-run'])
  expect(await html({ files: files('@Name') })).toBe('a')
})

describe('code that does not fit', () => {
  const classes = 'public class Own {} public class Based : PackageBase {} public partial class Generated {}'
  const helper =
    'public static class Own2 { public static string Show(Own a) => ""; public static string Take(Theirs<int> a, int b) => ""; }'
  const codes = (view) => codesOf({ 'Code.cs': classes + helper, [INDEX]: view })

  test.each([
    ['@{ IDisposable it = new Own(); }', 'cannot-convert'],
    ['@{ string it = Html.Raw("a"); }', 'cannot-convert'],
    ['@Own2.Show(1)', 'no-overload'],
    ['@(new Own().Missing)', 'unknown-member'],
  ])("is the application's mistake among known types: %s", (view, code) => {
    expect(codes(view)).toEqual([`error ${code}`])
  })

  test.each([
    '@{ IDisposable it = new Based(); }',
    '@Own2.Show(new Based())',
    '@Own2.Take(null, "a")',
    '@(new Generated().Missing)',
    '@inject Theirs It\n@It["a", 1]',
  ])('is not, where a package or a generator has a say: %s', (view) => {
    expect(diagnose({ 'Code.cs': classes + helper, [INDEX]: view }).map(({ group }) => group)).toEqual(['unsupported'])
  })

  test("does not count another project's internal class of the same name", async () => {
    const files = {
      ...web('<ProjectReference Include="Lib/Lib.csproj" /><Compile Remove="Lib/**" />'),
      'Lib/Lib.csproj': '<Project Sdk="Microsoft.NET.Sdk" />',
      'Lib/Texts.cs': 'namespace Lib; class Texts { public const string Hi = "theirs"; }',
      'Texts.cs': 'namespace Web; class Texts { public const string Hi = "ours"; }',
      [INDEX]: '@using Lib\n@using Web\n@Texts.Hi',
    }
    expect(await html({ files })).toBe('ours')
  })
})

describe('a view that is not found', () => {
  const menu = '@await Html.PartialAsync("_Menu")'
  const identity = 'Areas/Identity/Pages/Account/Index.cshtml'

  test.each([
    ['a library with no host', project('Sdk="Microsoft.NET.Sdk.Razor"'), 'view-elsewhere'],
    ['a package with views', packaged('Acme.Theme.Basic'), 'view-elsewhere'],
    ['a project that is missing', web('<ProjectReference Include="../Gone/Gone.csproj" />'), 'view-elsewhere'],
    [
      'a web project that references this one',
      {
        ...web(),
        'App.sln': '',
        'Host/Host.csproj': web('<ProjectReference Include="../App.csproj" />')['App.csproj'],
      },
      'view-elsewhere',
    ],
    ['any other package', packaged('Serilog.AspNetCore'), 'view-not-found'],
    ["Identity's package, outside its area", packaged('Microsoft.AspNetCore.Identity.UI'), 'view-not-found'],
    ['a near name', { ...packaged('Acme.Theme.Basic'), 'Views/Shared/_Menus.cshtml': '' }, 'view-not-found'],
  ])('with %s', (_, files, code) => {
    expect(codesOf({ ...files, [INDEX]: menu })).toEqual([`error ${code}`])
  })

  test("may be Identity's own in its area", () => {
    const files = { ...packaged('Microsoft.AspNetCore.Identity.UI'), [identity]: `@page\n${menu}` }
    expect(codesOf(files, { view: identity })).toEqual(['error view-elsewhere'])
  })

  test("may be a controller's, for a shared view", () => {
    const view = 'Views/Shared/Edit.cshtml'
    expect(codesOf({ [view]: menu, 'Views/Shop/_Menu.cshtml': '' }, { view })).toEqual(['error view-of-controller'])
  })

  test('is no mistake where code that cannot run chose it', () => {
    const start = '@{ Layout = System.IO.File.Exists("x") ? "_Branded" : "_Layout"; }'
    const files = { 'Views/_ViewStart.cshtml': start, [LAYOUT]: '@RenderBody()', [INDEX]: '' }
    expect(codesOf(files)).toEqual(['error unsupported-type'])
  })

  test('is no mistake where only the end of its name may be empty', () => {
    const view = '@{ string kind = null; if (Model.A) kind = "Wide"; }@if (Model.B) { <partial name="_Box.@kind" /> }'
    const imports = { 'Views/_ViewImports.cshtml': '@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers' }
    expect(codesOf({ ...imports, [INDEX]: view, 'Views/Home/_Box.Wide.cshtml': '' })).toEqual([])
  })
})

describe('with an expander', () => {
  const expander = (code = '') => ({ ...web(), 'Places.cs': `class Places : IViewLocationExpander { ${code} }` })

  test("a theme's view finds the theme's views first, and then the usual ones", async () => {
    const view = 'Themes/Dark/Views/Home/Index.cshtml'
    const files = {
      ...expander(),
      [view]: '@await Html.PartialAsync("_A") @await Html.PartialAsync("_B")',
      'Themes/Dark/Views/Shared/_A.cshtml': 'dark',
      'Themes/Light/Views/Home/_B.cshtml': 'light',
      'Views/Home/_A.cshtml': 'usual',
      'Views/Home/_B.cshtml': 'usual',
    }
    expect(await html({ files, view })).toBe('dark usual')
  })

  test('a pattern tells the controller of a view in a theme under Views', async () => {
    const view = 'Views/Dark/Shop/Index.cshtml'
    const files = {
      ...expander('string[] More = ["/Views/Dark/{1}/{0}.cshtml"];'),
      [view]: '@await Html.PartialAsync("_A") @await Html.PartialAsync("_B")',
      ...Object.fromEntries(
        ['Dark/Shop/_A', 'Shop/_A', 'Shop/_B', 'Home/_B'].map((name) => [`Views/${name}.cshtml`, name]),
      ),
    }
    expect(await html({ files, view })).toBe('Dark/Shop/_A Shop/_B')
  })

  test('a subfolder that it adds to each place is searched', async () => {
    const files = {
      ...expander('string In(string format) => format.Replace("{0}", "Parts/{0}");'),
      [INDEX]: '@await Html.PartialAsync("_A")',
      'Views/Home/Parts/_A.cshtml': 'home',
      'Views/Shop/Parts/_A.cshtml': 'shop',
    }
    expect(await html({ files })).toBe('home')
  })
})

describe('services', () => {
  test("a class that only the container makes stays out of a page's modules", () => {
    const files = {
      'Prices.cs': 'public interface IPrices { int Of(); }',
      'Stored.cs': 'public class Stored : IPrices { public int Of() => 1; }',
      'Fixed.cs': 'public class Fixed : IPrices { public int Of() => 2; }',
      'Program.cs':
        'services.AddScoped<IPrices, Stored>(); services.AddScoped<IPrices, Fixed>(); var one = new Fixed();',
      [INDEX]: '@inject IPrices Prices\n@Prices.Of()',
    }
    expect(filesOf(loadAll(openProject({ files }), INDEX))).toEqual(['Fixed.cs', 'Prices.cs', INDEX])
  })

  test('a requirement is met by a policy named after its class or a text that it holds', async () => {
    const files = {
      'Needs.cs': `using Microsoft.AspNetCore.Authorization;
        public record Needs(string Right) : IAuthorizationRequirement; public class Adult : IAuthorizationRequirement {}`,
      [INDEX]: `@inject Microsoft.AspNetCore.Authorization.IAuthorizationService Rights
@((await Rights.AuthorizeAsync(User, null, new Needs("edit"))).Succeeded) @((await Rights.AuthorizeAsync(User, null, new Needs("drop"))).Succeeded) @((await Rights.AuthorizeAsync(User, null, new Adult())).Succeeded)`,
    }
    expect(await html({ files, context: { user: { policies: ['edit', 'Adult'] } } })).toBe('True False True')
  })

  test('features come from the context', async () => {
    const files = {
      [INDEX]: `@using Microsoft.AspNetCore.Localization
@using Microsoft.AspNetCore.Http.Features
@(Context.Features.Get<IRequestCultureFeature>().RequestCulture.UICulture.Name) @(Context.Features.Get<ITrackingConsentFeature>().CanTrack)`,
    }
    const context = { culture: 'de-CH', services: { ITrackingConsentFeature: { canTrack: true } } }
    expect(await html({ files, context })).toBe('de-CH True')
  })

  test('a transformer that takes services is skipped, with a warning', async () => {
    const files = {
      'Program.cs': `o.ConstraintMap["slug"] = typeof(Slug); app.MapControllerRoute("a", "{controller:slug}/{action}");
        class Slug(IWords words) { public string TransformOutbound(object value) => words.Of(value); }`,
      [INDEX]: '@Url.Action("List", "Shop")',
    }
    expect(codesOf(files)).toEqual(['warn skipped-transformer'])
    expect(await html({ files })).toBe('/Shop/List')
  })

  test('a pattern in a variable is what that starts as', async () => {
    const routes =
      'var slug = "{name}"; app.MapControllerRoute("item", slug, new { controller = "Shop", action = "Show" });'
    const files = { 'Program.cs': routes, [INDEX]: '@Url.RouteUrl("item", new { name = "tea" })' }
    expect(await html({ files })).toBe('/tea')
  })

  test('a link to a route whose pattern is computed is refused', () => {
    const routes = 'app.MapControllerRoute("shop", Pattern()); app.MapDefaultControllerRoute();'
    expect(codesOf({ 'Program.cs': routes, [INDEX]: '@Url.RouteUrl("shop")' })).toEqual(['error unsupported-route'])
    expect(codesOf({ 'Program.cs': routes, [INDEX]: '@Url.Action("List", "Shop")' })).toEqual([])
  })
})

describe('a tag helper that cannot run', () => {
  const files = {
    'Icon.cs': `using Microsoft.AspNetCore.Razor.TagHelpers;
      public class IconTagHelper : TagHelper {
        public IconTagHelper() { Pictures.Load(); }
        public int Size { get; set; }
        public override void Process(TagHelperContext context, TagHelperOutput output) { output.TagName = "svg"; } }`,
    [INDEX]: '@addTagHelper *, App\n<icon size="1 + 1" class="@("a&b")">in</icon>',
  }
  const given = (IconTagHelper) => html({ files, context: { components: { IconTagHelper } } })

  test('throws, and has a stand-in in context.components', async () => {
    await expect(html({ files })).rejects.toThrow("'new IconTagHelper' cannot run here")
    expect(await given((attributes) => `<i>${attributes.size * 2} ${attributes.class}</i>`)).toBe('<i>4 a&amp;b</i>')
  })

  test('leaves its element alone when the stand-in gives nothing', async () => {
    expect(await given(() => {})).toBe('<icon class="a&amp;b">in</icon>')
  })
})

test('a name of which nothing is known leads to the views that the C# names, and not to every page', () => {
  const files = {
    ...web(),
    'Program.cs': `o.ViewLocationFormats.Add("/{0}.cshtml"); Add("/Plugins/Pay/Menu.cshtml"); Add("Plugins/Pay/Foot");
      class Pay { object Get() => View("/Plugins/Pay/Page.cshtml"); }`,
    [INDEX]: '@await Html.PartialAsync((string)Model)',
    ...Object.fromEntries(['Menu', 'Foot', 'Page', 'Other'].map((name) => [`Plugins/Pay/${name}.cshtml`, ''])),
  }
  expect(filesOf(loadAll(openProject({ files }), INDEX))).toEqual([
    'Plugins/Pay/Foot.cshtml',
    'Plugins/Pay/Menu.cshtml',
    INDEX,
  ])
})
