// `cshtml check` on 1,000 generated views, beside `dotnet build` of them if it is installed.
// npm run bench:check -- [--views 1000] [--runs 5] [--only cshtml] [--keep FOLDER]
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { largeSite } from './large-site.ts'

const options = {
  views: { type: 'string', default: '1000' },
  runs: { type: 'string', default: '5' },
  only: { type: 'string' },
  keep: { type: 'string' },
}
const { values: flags } = parseArgs({ options })
const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url))
const TIMES_FASTER = 25

/** 55 lines, and no two views alike. */
const view = (number) => `@model List<Product>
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

function writeSite(root) {
  const imports = { 'Views/_ViewImports.cshtml': '@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers' }
  for (const [name, text] of Object.entries({ ...largeSite(Number(flags.views)), ...imports })) {
    const number = /Page(\d+)\.cshtml$/.exec(name)?.[1]
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), number ? view(Number(number)) : text)
  }
}

/** From the start of the process to its end. It must succeed. */
function seconds(command, args, cwd) {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return (performance.now() - start) / 1000
}

if (!existsSync(CLI)) throw new Error('Run `npm run build` first.')
const root = flags.keep ?? mkdtempSync(join(tmpdir(), 'cshtml-bench-'))
try {
  writeSite(root)
  console.log(`${flags.views} views, ${cpus().length} cores, Node ${process.versions.node}`)
  const times = Array.from({ length: Number(flags.runs) }, () => seconds(process.execPath, [CLI, 'check'], root))
  const ours = times.toSorted((a, b) => a - b)[times.length >> 1]
  console.log(`cshtml check  ${ours.toFixed(2)} s, the median of ${times.map((time) => time.toFixed(2)).join(', ')}`)
  if (flags.only !== 'cshtml' && spawnSync('dotnet', ['--version']).status === 0) {
    seconds('dotnet', ['restore', '--disable-build-servers'], root)
    const theirs = seconds('dotnet', ['build', '--no-restore', '--disable-build-servers'], root)
    console.log(`dotnet build  ${theirs.toFixed(1)} s: ${(theirs / ours).toFixed(1)} times as long`)
    process.exitCode = Number(theirs / ours < TIMES_FASTER)
  }
} finally {
  if (!flags.keep) rmSync(root, { recursive: true })
}
