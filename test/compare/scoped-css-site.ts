// An application whose views have style sheets of their own, and a library with one.
const project = (sdk, properties, items = '') =>
  `<Project Sdk="${sdk}"><PropertyGroup><TargetFramework>net10.0</TargetFramework>${properties}</PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`

const MARKUP = `@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
<html><head><meta a><title>t</title><base href="/"><link rel=x><style>a{}</style><script>1<2; "<b>"</script></head><BODY class="x"><Head></Head><SCRIPT></SCRIPT>
<p>a</p><p  class="x" >b</p><br/><br /><input disabled><img src="~/a.png"><img src=a.png><a asp-action="Index">x</a><a href="/x" title="@null">y</a>
<!p>opt</!p><!-- <i>c</i> --><h@(1)>h</h1><p @("a=b") c="d">x</p><my-el></my-el><svg><path d="1"/></svg>
<form method="get"><label>x</label><input type="text"/><select><option>a</option></select><textarea><u></u></textarea><button>b</button></form>
<environment include="Development"><em>e</em></environment><partial name="_P" />
@{ <text><q>q</q></text>
}
@Html.Raw("<raw>") <script type="text/html"><div>tpl</div></script>
<link href="~/x.css"/>
<p
 a="1"
>x</p><noscript><i></i></noscript><template><i></i></template>
@if (true) { <b>if</b> }
@functions { void F() { <ins>f</ins> } }
@{F();}
</BODY></html>
`

const SELECTORS = String.raw`/* c */
a, b > c ,d+e~f { color: red }
a:hover, a::before, a:before, a:after, a:first-line, a:FIRST-LETTER, p:not(.a, .b), a:hover::after, ::selection, :root, * , a[x="y"] {}
::deep a, .x ::deep .y .z, .x > ::deep .y, .x ::deep > .y, ::deep, .x::deep .y, .x ::DEEP b, ::deep > a, a ::deep b ::deep c, .a ::deep.b {}
@media (min-width: 1px) { .m .n { animation: spin 1s, other 2s; animation-name: spin; -webkit-animation: spin 1s; } }
@keyframes spin { from { a: b } 50% { a: c } }
@-webkit-keyframes wk { to { a: b } }
.k { animation: wk 1s; ANIMATION-NAME: spin , SPIN; background: url(../x.png) }
@font-face { font-family: x }
@supports (a:b) { .s { a: b } }
@layer l { .l { a: b } }
@container (min-width: 1px) { .c { a: b } }
.n { color: red; &:hover { a: b } }
a /* x */ , b/* y */{ }
a::part(x):hover, input::-webkit-x:focus, .a\:b, a:is(b, c) d {}
@page :first { margin: 1in }
`

const NESTING = `.a { .b { x: y } .c { x: y } .d { x: y } }
.e { & .f { x: y } & .g { x: y } }
.h { x: y; &:hover { x: y } z: w; .i { x: y } }
.j { span { x: y } > p { x: y } }
.k { @media (a:b) { x: y; .l { x: y } } }
.m { a:hover { x: y } .n .o { .p { x: y } } }
.q{x:y}
@scope (.a) { .r { x: y } }
@starting-style { .s { x: y } }
.t { animation: "n" 1s; animation: n 1s,n; animation-name: var(--n, n) }
@keyframes n { }
`

const PROGRAM = `var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllersWithViews();
var app = builder.Build();
app.UseStaticFiles();
app.MapDefaultControllerRoute();
app.Run();
public class HomeController : Microsoft.AspNetCore.Mvc.Controller {
  public object Index() => View();
  public object Version() => View();
}`

const web = (name, items) => ({
  [`${name}/${name}.csproj`]: project(
    'Microsoft.NET.Sdk.Web',
    '<ImplicitUsings>enable</ImplicitUsings><AssemblyName>Shop.Web</AssemblyName>',
    items,
  ),
  [`${name}/Program.cs`]: PROGRAM,
  [`${name}/wwwroot/robots.txt`]: '',
})

export const FILES = {
  ...web('Own'),
  'Own/Views/Home/Index.cshtml': MARKUP,
  'Own/Views/Home/Index.cshtml.css': SELECTORS,
  'Own/Views/Home/Version.cshtml':
    '@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n<link href="~/Shop.Web.styles.css" asp-append-version="true"><p>',
  'Own/Views/Shared/_P.cshtml': '<dl>partial</dl>',
  'Own/Views/Shared/_P.cshtml.css': '\ufeffdl {}\r\ndd {}',
  'Own/Views/Shared/zz.cshtml': '',
  'Own/Views/Shared/zz.cshtml.css': '',
  'Own/Views/Café X/Ä b.cshtml': '',
  'Own/Views/Café X/Ä b.cshtml.css': NESTING,
  ...web('Host', '<ProjectReference Include="../Parts/Parts.csproj" />'),
  'Host/Views/Home/Index.cshtml': '<p>@await Html.PartialAsync("_Badge")</p>',
  'Parts/Parts.csproj': project(
    'Microsoft.NET.Sdk.Razor',
    '<AddRazorSupportForMvc>true</AddRazorSupportForMvc>',
    '<FrameworkReference Include="Microsoft.AspNetCore.App" />',
  ),
  'Parts/Views/Shared/_Badge.cshtml': '<b>badge</b>',
  'Parts/Views/Shared/_Badge.cshtml.css': 'b { color: red }',
}

/** What is asked of each application. */
export const PATHS = { Own: ['/', '/Home/Version', '/Shop.Web.styles.css'], Host: ['/'] }
