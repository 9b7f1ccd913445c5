import { execFileSync } from 'node:child_process'
import { layOut } from '../lay-out.ts'
import { PLUGIN } from './start.ts'
import { inTurns } from './timing.js'

const source = (n) => `using System.ComponentModel.DataAnnotations;

namespace Shop.Part${n % 50};

/// <summary>One of many classes that no view uses.</summary>
public class Entity${n}(ILogger<Entity${n}> log) : IComparable<Entity${n}>
{
${Array.from({ length: 8 }, (_, i) => `    [Required, StringLength(${i + 9})]\n    public string Text${i} { get; set; } = "";\n`).join('')}
${Array.from(
  { length: 4 },
  (_, i) => `    public async Task<int> Count${i}(List<string> items)
    {
        foreach (var item in items.Where(each => each.Length > ${i}))
            log.LogInformation($"{item} of {Text${i}}");
        return await Task.FromResult(items.Count);
    }
`,
).join('')}
    public int CompareTo(Entity${n} other) => string.Compare(Text0, other.Text0);
}
`

const project = (count) =>
  layOut({
    ...Object.fromEntries(Array.from({ length: count }, (_, n) => [`Part${n % 50}/Entity${n}.cs`, source(n)])),
    'Shop.csproj': '<Project Sdk="Microsoft.NET.Sdk.Web" />',
    'Views/Home/Index.cshtml': '@model Shop.Part0.Entity0\n@Model.Text0',
  })

const script = (root) => `
  const [{ build }, { default: cshtml }] = await Promise.all([import('vite'), import('${PLUGIN}')])
  const start = performance.now()
  await build({ root: ${JSON.stringify(root)}, configFile: false, logLevel: 'error', plugins: [cshtml({ types: false })], build: { ssr: 'Views/Home/Index.cshtml' } })
  console.log(performance.now() - start)`

/** Milliseconds for a cold build of one view, in projects with more and more C#. */
export async function classes() {
  const counts = [1, 500, 5000]
  const run = (root) => () => Number(execFileSync(process.execPath, ['--input-type=module', '-e', script(root)]))
  const times = await inTurns(5, counts.map(project).map(run))
  return Object.fromEntries(
    counts.map((count, i) => [`${count} files`, { ms: Math.round(times[i]), added: Math.round(times[i] - times[0]) }]),
  )
}
