// Views of 55 lines for `npm run bench:check`, no two of them alike.

/** LINQ, loops, links and a partial. */
const list = (number) => `@model List<Product>
@{
    ViewData["Title"] = "Page ${number}";
    var stocked = Model.Where(product => product.Stock > ${number % 5}).OrderBy(product => product.Name).ToList();
    var worth = stocked.Sum(product => product.Price * product.Stock);
}
<header class="page-header">
    <h1>@ViewData["Title"]</h1>
    <p class="lead">What is on shelf ${number}, as of @DateTime.Today.ToString("d MMMM yyyy").</p>
</header>
@if (stocked.Count == 0)
{
    <p class="alert">Nothing is in stock.</p>
}
else
{
    <table class="table">
        <thead>
            <tr>
                <th>Name</th>
                <th>Price</th>
                <th>Stock</th>
            </tr>
        </thead>
        <tbody>
            @foreach (var product in stocked)
            {
                <tr class="@(product.Stock < 3 ? "low" : null)">
                    <td><a asp-action="Details" asp-route-id="@product.Name.ToLowerInvariant()">@product.Name</a></td>
                    <td><partial name="_Price" model="product" /></td>
                    <td>
                        @if (product.Stock > ${10 + (number % 90)})
                        {
                            <span class="badge">Plenty</span>
                        }
                        else
                        {
                            <span>@product.Stock left</span>
                        }
                    </td>
                </tr>
            }
        </tbody>
    </table>
}
<nav>
    @for (var at = 1; at <= ${2 + (number % 7)}; at++)
    {
        <a asp-action="Index" asp-route-number="@at">@at</a>
    }
</nav>
@section Side {
    <h2>Shelf ${number}</h2>
    <p>@stocked.Count of @Model.Count products, worth @worth.ToString("N2")</p>
}
`

const FIELDS = { Name: 'string', Email: 'string', Street: 'string', City: 'string', Age: 'int', Limit: 'decimal' }

const field = (name) => `            <div class="form-group">
                <label asp-for="${name}" class="control-label"></label>
                <input asp-for="${name}" class="form-control" />
                <span asp-validation-for="${name}" class="text-danger"></span>
            </div>`

/** A page to edit a record, as in most applications. */
const form = (number) => `@model Customer${number % 200}
@{
    ViewData["Title"] = "Edit ${number}";
}
<h1>@ViewData["Title"]</h1>
<h4>Customer @Model.Id</h4>
<hr />
<div class="row">
    <div class="col-md-4">
        <form asp-action="Edit${number}">
            <div asp-validation-summary="ModelOnly" class="text-danger"></div>
            <input type="hidden" asp-for="Id" />
${Object.keys(FIELDS).map(field).join('\n')}
            <div class="form-group">
                <input type="submit" value="Save" class="btn btn-primary" />
            </div>
        </form>
    </div>
</div>
<div>
    <a asp-action="Index">Back to the list</a>
</div>
@section Side {
    <h2>Form ${number}</h2>
    <p>@Model.Name may spend @Model.Limit.ToString("N2")</p>
}
`

const property = ([name, type]) => `    [Required] public ${type} ${name} { get; set; }\n`

const customer = (number) => `using System.ComponentModel.DataAnnotations;
public class Customer${number}
{
${Object.entries({ Id: 'int', ...FIELDS })
  .map(property)
  .join('')}}
`

const customers = Array.from({ length: 200 }, (_, number) => [`Models/Customer${number}.cs`, customer(number)])

export const KINDS = {
  lists: { view: list, classes: {} },
  forms: { view: form, classes: Object.fromEntries(customers) },
}
