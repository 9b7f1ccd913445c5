/** A small application that uses every kind of file that a view can depend on. */
export const SITE = {
  'Views/_ViewImports.cshtml': '@using Shop\n',
  'Views/_ViewStart.cshtml': '@{ Layout = "_Inner"; }',
  'Views/Shared/_Outer.cshtml': '<main>@RenderBody()</main>',
  'Views/Shared/_Inner.cshtml': '@{ Layout = "_Outer"; }<div>@RenderBody()</div>',
  'Views/Shared/_Price.cshtml': '<b>@Prices.Twice(2)</b>',
  'Views/Home/Index.cshtml':
    '@import { shout } from "../../lib/text"\n@shout("home")@await Html.PartialAsync("_Price")',
  'Views/Help/Index.cshtml': 'help',
  'Mail/Note.cshtml': 'note',
  'Prices.cs': 'namespace Shop; public static class Prices { public static int Twice(int n) => n * 2; }',
  'Sale.cs': 'namespace Sale; public static class Prices { public static int Twice(int n) => n * 2 - 1; }',
  'lib/text.ts': 'export const shout = (text: string): string => text.toUpperCase()',
}

export const HOME = '<main><div>HOME<b>4</b></div></main>'

export const VIEWS = { home: 'Views/Home/Index.cshtml', help: 'Views/Help/Index.cshtml', note: 'Mail/Note.cshtml' }

const inLayouts = (html) => `<main><div>${html}</div></main>`

/** Changes to the site, each with the new HTML of just the views that it should update. */
export const CHANGES = [
  { name: 'a view', files: { [VIEWS.help]: 'edited' }, expected: { help: inLayouts('edited') } },
  {
    name: 'the layout of a layout',
    files: { 'Views/Shared/_Outer.cshtml': '<p>@RenderBody()</p>' },
    expected: { home: '<p><div>HOME<b>4</b></div></p>', help: '<p><div>help</div></p>' },
  },
  {
    name: 'a partial',
    files: { 'Views/Shared/_Price.cshtml': '<i>free</i>' },
    expected: { home: inLayouts('HOME<i>free</i>') },
  },
  {
    name: '_ViewStart',
    files: { 'Views/_ViewStart.cshtml': '@{ Layout = "_Outer"; }' },
    expected: { home: '<main>HOME<b>4</b></main>', help: '<main>help</main>' },
  },
  {
    name: '_ViewImports',
    files: { 'Views/_ViewImports.cshtml': '@using Sale\n' },
    expected: { home: inLayouts('HOME<b>3</b>') },
  },
  {
    name: 'an imported module',
    files: { 'lib/text.ts': 'export const shout = (text: string): string => `${text}!`' },
    expected: { home: inLayouts('home!<b>4</b>') },
  },
  {
    name: 'a .cs file',
    files: { 'Prices.cs': SITE['Prices.cs'].replace('n * 2', 'n * 5') },
    expected: { home: inLayouts('HOME<b>10</b>') },
  },
  { name: 'a .cs file that no view reaches', files: { 'Sale.cs': 'namespace Sale; class Other {}' }, expected: {} },
  {
    name: 'a new, nearer layout',
    files: { 'Views/Help/_Inner.cshtml': 'near @RenderBody()' },
    expected: { help: 'near help' },
  },
  {
    name: 'a new _ViewStart',
    files: { 'Views/Help/_ViewStart.cshtml': '@{ Layout = null; }' },
    expected: { help: 'help' },
  },
  {
    name: 'a deleted _ViewStart',
    files: { 'Views/_ViewStart.cshtml': null },
    expected: { home: 'HOME<b>4</b>', help: 'help' },
  },
  { name: 'a new view that nothing names', files: { 'Views/Shared/_New.cshtml': 'new' }, expected: {} },
]
