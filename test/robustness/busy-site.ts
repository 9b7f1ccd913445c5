// A page that waits in its body, a section, a partial, a component and a tag helper, and writes its user and a price after each.
export const BUSY_SITE = {
  'Views/_ViewImports.cshtml': '@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n@addTagHelper *, App',
  'Views/Home/Index.cshtml': `@{
    Layout = "_Layout";
    ViewData["Title"] = User.Identity.Name;
    TempData["Note"] = User.Identity.Name;
    Context.Items["Who"] = User.Identity.Name;
    await Model.Wait();
}
<p>@Model.Name @(1234.5.ToString("N2"))</p>
<form asp-action="Save" method="get"><partial name="_Row" model="Model" /></form>
<slow wait="Model.Wait()">@{ await Model.Wait(); }@Context.Items["Who"]</slow>
@await Component.InvokeAsync("Badge", new { data = Model })
@section Side {
    @{ await Model.Wait(); }@TempData["Note"] @($"{1234.5m:N2}")
}`,
  'Views/Shared/_Row.cshtml': `@{ await Model.Wait(); if (Model.Fails) { throw new Exception(User.Identity.Name); } }
@Sections.Side(@<i>@User.Identity.Name</i>)
@Html.TextBox("Title") @string.Format("{0:N2}", 1234.5)`,
  'Views/Shared/_Layout.cshtml':
    '<title>@ViewData["Title"]</title>@RenderBody()@await RenderSectionAsync("Side")@User.Identity.Name',
  'Views/Shared/Components/Badge/Default.cshtml': '<b>@User.Identity.Name @Model</b>',
  'Views/Home/Plain.cshtml':
    '@if (Model?.Fails == true) { ViewData["Title"] = "a"; throw new Exception("plain"); }@(1234.5.ToString("N2"))|@User.Identity.Name|@Context.Items["Who"]|@ViewData.Count',
  'Parts.cs': `using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Razor.TagHelpers;
public class BadgeViewComponent : ViewComponent {
  public async Task<IViewComponentResult> InvokeAsync(dynamic data) { await data.Wait(); return View("Default", 1234.5.ToString("N2")); }
}
public class SlowTagHelper : TagHelper {
  public Task Wait { get; set; }
  public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output) {
    await Wait;
    var inner = await output.GetChildContentAsync();
    output.Content.SetContent($"{inner.GetContent()} {1234.5:N2}");
  }
}`,
}

const CULTURES = ['en-US', 'de-DE', 'de-CH']

export const contextFor = (id) => ({
  culture: CULTURES[id % 3],
  user: { name: `user${id}` },
  viewData: {},
  tempData: {},
})

export const modelFor = (id, Wait, Fails = false) => ({ Name: `user${id}`, Wait, Fails })
