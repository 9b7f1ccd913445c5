// The services that come from the context, where ASP.NET would use a database or its start-up code.
import { expect, test } from 'vitest'
import { openProject, render, ROOT } from '../harness/render.ts'
import { INDEX, loadAll } from './project.ts'

async function html(view, context, files = {}) {
  const { html: page, error } = await render({ files: { ...files, [INDEX]: view }, context })
  if (error) throw new Error(error.message)
  return page.trim()
}

const IDENTITY = `@using Microsoft.AspNetCore.Identity
@inject SignInManager<Member> SignIn
@inject UserManager<Member> Users
@inject Microsoft.AspNetCore.Authorization.IAuthorizationService Rights
@SignIn.IsSignedIn(User) [@Users.GetUserName(User)] [@((await Users.GetUserAsync(User))?.Level / 2)] @((await Rights.AuthorizeAsync(User, "Edit")).Succeeded)`
const MEMBER = {
  'Member.cs': 'public class Member : Microsoft.AspNetCore.Identity.IdentityUser { public long Level { get; set; } }',
}

test.each([
  [undefined, 'False [] [] False'],
  [{ name: 'ada', claims: { Level: '5' }, policies: ['Edit'] }, 'True [ada] [2] True'],
])('Identity and authorization answer from context.user: %j', async (user, expected) => {
  expect(await html(IDENTITY, { user }, MEMBER)).toBe(expected)
})

test('IOptions reads its class from context.services, and names the key that it lacks', async () => {
  const view = '@inject Microsoft.Extensions.Options.IOptions<Shop> Options\n@Options.Value.Rate @Options.Value.Size'
  const files = {
    'Shop.cs': 'public class Shop { public decimal Rate { get; set; } public int Size { get; set; } = 20; }',
  }
  expect(await html(view, { services: { Shop: { rate: '0.20' } } }, files)).toBe('0.20 20')
  await expect(html(view, {}, files)).rejects.toThrow('context.services.Shop')
})

test('IConfiguration reads nested keys in any letter case', async () => {
  const view = `@inject IConfiguration Settings
@Settings["shop:name"] @(Settings.GetValue<int>("Shop:Size") + 1) @Settings.GetSection("Shop")["Tags:1"] [@Settings["None"]]`
  const Configuration = { Shop: { Name: 'Tea', Size: '4', Tags: ['a', 'b'] } }
  expect(await html(view, { services: { Configuration } })).toBe('Tea 5 b []')
})

test("a class's resources are one module for all the views that use them", () => {
  const view = '@inject Microsoft.Extensions.Localization.IStringLocalizer<Texts> T\n@T["Hi"]'
  const files = {
    'Texts.cs': 'public class Texts {}',
    'Resources/Texts.resx': '<root><data name="Hi"><value>Hello there</value></data></root>',
    'Views/Shared/_Part.cshtml': view,
    [INDEX]: `${view} @await Html.PartialAsync("_Part")`,
  }
  const project = openProject({ files })
  const holders = loadAll(project, INDEX).filter((id) => project.load(`${ROOT}/${id}`).code.includes('Hello there'))
  expect(holders).toHaveLength(1)
})

test("a library's views are the application's too, which may replace them", async () => {
  const files = {
    'App.csproj':
      '<Project Sdk="Microsoft.NET.Sdk.Web"><ItemGroup><ProjectReference Include="Modules/*/*.csproj" /></ItemGroup></Project>',
    'Modules/Cart/Cart.csproj': '<Project Sdk="Microsoft.NET.Sdk.Razor" />',
    'Modules/Cart/Views/Shared/_Cart.cshtml': 'cart, @await Html.PartialAsync("_Total")',
    'Modules/Cart/Views/Shared/_Total.cshtml': 'their total',
    'Views/Shared/_Total.cshtml': 'our total',
  }
  expect(await html('@await Html.PartialAsync("_Cart")', {}, files)).toBe('cart, our total')
})
