import fc from 'fast-check'
import { parse } from 'parse5'
import { describe, expect, test } from 'vitest'
import { DEFAULT_VIEW } from '../harness/cases.ts'
import { load } from '../harness/render.ts'
import { hostileText } from './hostile.ts'

const FILES = {
  'Views/_ViewImports.cshtml': `@using System.Text.Json
@using Microsoft.AspNetCore.Html
@using Microsoft.AspNetCore.Mvc.Localization
@using Microsoft.Extensions.Localization
@inject IViewLocalizer L
@inject IHtmlLocalizer<Item> H
@inject IStringLocalizer<Item> T
@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
@addTagHelper *, App`,
  'Views/Shared/_Part.cshtml': '<i title="@Model">@Model @ViewData["S"]</i>',
  'Views/Shared/_Frame.cshtml': '<title>@ViewBag.S</title>@RenderBody()@RenderSection("Side")',
  'Item.cs': `using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Razor.TagHelpers;
public class Item {
  [Required] public string S { get; set; }
  public object O { get; set; }
  public List<string> All { get; set; }
  public Dictionary<string, string> Map { get; set; }
  [DataType(DataType.Url)] public string Link { get; set; }
  [DataType(DataType.EmailAddress)] public string Mail { get; set; }
  [DataType(DataType.MultilineText), DisplayFormat(DataFormatString = "[{0}]")] public string Long { get; set; }
}
public class EchoViewComponent : ViewComponent { public IViewComponentResult Invoke(string text) => Content(text); }
public class NoteTagHelper : TagHelper {
  public string Text { get; set; }
  public override void Process(TagHelperContext context, TagHelperOutput output) {
    output.Attributes.SetAttribute("title", Text);
    output.AddClass("note", System.Text.Encodings.Web.HtmlEncoder.Default);
    output.PreContent.Append(Text);
    output.Content.SetContent(Text);
    output.PostElement.AppendFormat("<u>{0}</u>", Text);
  }
}`,
}

const ANY_MODEL = {
  text: '<p>@Model.S @Model.O @Model.All[0] @(Model.S + 1) @($"{Model.S,20}") @Model.S[1] @Model.S.ToUpper()</p>',
  'raw text elements':
    '<title>@Model.S</title><style>/* @Model.S */</style><textarea>@Model.S</textarea><!-- @Model.S -->',
  attributes: `<p a="@Model.S" b='@Model.S' c="x @Model.O y" data-d="@Model.S"></p><a href="~/@Model.S"></a>`,
  scripts: `<script>f("@Model.S", @Json.Serialize(Model.All), @Html.Raw(JsonSerializer.Serialize((object)Model.Map)))</script>`,
  'view data, layouts and partials': `@{ Layout = "_Frame"; string s = Model.S; }
    @section Side {<b>@TempData["S"]</b>}
    <partial name="_Part" model="s" />@await Html.PartialAsync("_Part", s)`,
  'the request':
    '<p title="@User.Identity.Name">@Context.Request.Query["s"] @Context.Request.QueryString @ViewContext.RouteData.Values["id"]</p>',
  templates: '@{ Func<string, object> f = @<b title="@item">@item</b>; }@f((string)Model.S)',
  'format arguments': `@{ string s = Model.S; }@string.Format("{0,9}", s) @(new HtmlContentBuilder().AppendFormat("<b title='{0}'>{0,30}</b>", s).Append(s))
    @Html.FormatValue(s, "[{0}]")`,
  localizers: `@{ string s = Model.S; }@L["<b>{0}</b>", s] @H["<b title='{0}'>{0}</b>", Model.O] @T["{0}", s] @T[s] @L.GetString("{0}", s)`,
  links: `@{ string s = Model.S; }@Html.ActionLink(s, s, "Home", new { id = s, q = s }, new { title = s })
    @Html.ActionLink("a", "Index", "Home", s, s, s, null, null) <a href="@Url.Action("Index", new { s })"></a>
    <a asp-action="@s" asp-route-id="@s" asp-route-q="@s" asp-fragment="@s" class="@s" title='@s'></a>
    <a asp-host="@s" asp-protocol="@s" asp-all-route-data="new Dictionary<string, string> { [s] = s }"></a>`,
  assets: `@{ string s = Model.S; }<img src="@s" asp-append-version="true" alt="@s"><script src="@s" asp-append-version="true"></script>
    <link rel="stylesheet" href="@s" asp-append-version="true">
    <script src="a.js" asp-fallback-src="@s" asp-fallback-test="window.a" title="@s"></script>`,
  'forms and named fields': `@{ string s = Model.S; }<form asp-route-id="@s" asp-antiforgery="true" method="post"><button asp-route-id="@s"></button></form>
    @using (Html.BeginForm(s, "Home", FormMethod.Post, new { id = s })) {
      @Html.TextBox(s, s, new { @class = s }) @Html.TextArea(s, s) @Html.Hidden(s, s) @Html.Password(s, s) @Html.Label(s, s)
      @Html.RadioButton("r", s) @Html.CheckBox(s) @Html.ValidationMessage("S") @Html.ValidationMessage("S", s) @Html.ValidationSummary(s)
      @Html.DropDownList("d", new[] { new SelectListItem(s, s) { Group = new SelectListGroup { Name = s } } }, s)
    }`,
  TagBuilder: `@{ string s = Model.S; var b = new TagBuilder("b"); b.AddCssClass(s); b.MergeAttribute("title", s); b.GenerateId(s, "_"); b.InnerHtml.Append(s); }@b`,
  components: `@{ string s = Model.S; }<note text="@s" lang="@s" class="@s"></note><vc:echo text="@s"></vc:echo>@await Component.InvokeAsync("Echo", new { text = s })`,
}

const TYPED_MODEL = {
  'field tag helpers': `<input asp-for="S" placeholder="@Model.S"><input asp-for="Long" asp-format="({0})"><textarea asp-for="Long"></textarea>
    <input asp-for="Map[Model.S]"><label asp-for="Map[Model.S]"></label><select asp-for="Link" asp-items="new SelectList(Model.All)"><option value="@Model.S">@Model.S</option></select>
    <span asp-validation-for="S"></span><div asp-validation-summary="All"></div>`,
  'display and editor templates': ['S', 'O', 'All', 'Link', 'Mail', 'Long']
    .map((name) => `@Html.DisplayFor(m => m.${name}) @Html.EditorFor(m => m.${name})`)
    .join('\n'),
  'values as text':
    '@Html.DisplayTextFor(m => m.S) @Html.ValueFor(m => m.O, "[{0}]") @Html.NameFor(m => m.Map[Model.S]) @Html.IdFor(m => m.Map[Model.S])',
  'whole models': '@Html.DisplayForModel() @Html.EditorForModel()',
}

const modelOf = (S) => ({ S, O: S, All: [S], Map: { [S]: S }, Link: S, Mail: S, Long: S })

const contextOf = (S) => ({
  viewData: { S },
  tempData: { S },
  query: { s: S },
  route: { id: S },
  user: { name: S },
  modelState: { S: [S] },
  antiforgeryToken: S,
})

/** Elements, comments and the names of attributes. */
function structureOf({ nodeName, attrs = [], childNodes = [] }) {
  const children = childNodes.filter((child) => child.nodeName !== '#text')
  return `${nodeName}[${attrs.map(({ name }) => name)}](${children.map(structureOf)})`
}

describe.each([
  ['no model type', '', ANY_MODEL, {}],
  ['a model type', '@model Item\n', { ...ANY_MODEL, ...TYPED_MODEL }, {}],
  ["a model type and encode: 'unicode'", '@model Item\n', { ...ANY_MODEL, ...TYPED_MODEL }, { encode: 'unicode' }],
])('with %s, no string changes the structure of the page', (_, head, views, plugin) => {
  test.each(Object.entries(views))('through %s', async (_name, view) => {
    const { default: Page } = await load({ files: { ...FILES, [DEFAULT_VIEW]: head + view }, plugin })
    const structureWith = (text) => structureOf(parse(`${Page(modelOf(text), contextOf(text))}<hr>`))
    const plain = structureWith('plain')
    fc.assert(
      fc.property(
        hostileText.filter((text) => text.length > 1),
        (text) => void expect(structureWith(text)).toBe(plain),
      ),
      { numRuns: Number(process.env.RUNS ?? 100), seed: 1 },
    )
  })
})
