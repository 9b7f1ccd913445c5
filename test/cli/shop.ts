/** A small MVC application with no mistakes. */
export const SHOP = {
  'Shop.csproj': '<Project Sdk="Microsoft.NET.Sdk.Web" />',
  'Models/Product.cs': `namespace Shop.Models;
public enum Stock { Plenty, Low }
public class Entity { public int Id { get; set; } }
public class Maker { public string Country { get; set; } }
public class Product : Entity {
  public string Name { get; set; }
  public decimal Price { get; set; }
  public Maker Maker { get; set; }
  public List<Maker> Suppliers { get; set; }
  public string Label(int width) => Name.PadRight(width);
  public static int Count;
  private int secret;
}`,
  'Views/_ViewImports.cshtml': '@using Shop.Models\n@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n',
  'Views/_ViewStart.cshtml': '@{ Layout = "_Layout"; }\n',
  'Views/Shared/_Layout.cshtml': `<title>@ViewData["Title"]</title>
@RenderSection("Scripts", required: false)
@RenderBody()
@await RenderSectionAsync("Sidebar")
`,
  'Views/Shared/_Bare.cshtml': '@RenderBody()\n@RenderSection("Footer", false)\n',
  'Views/Shared/_Card.cshtml': '<div>card</div>\n',
  'Views/Home/Row.cshtml': '<tr></tr>\n',
  'Views/Home/Index.cshtml': '@model Product\n<h1>@Model.Name</h1>\n<partial name="Row" />\n@section Sidebar { }\n',
}
