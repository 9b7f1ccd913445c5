const SIZE = 300

const view = (n) => `@model Crowd${n}
<h1 title="@Model.Title${n}">@Model.Title${n}</h1>
@foreach (var r in Model.Rows${n}) { <p class="@r.Text${n}">@r.Text${n} @r.Number${n}</p> }
`

const classes = (n) => `public record Crowd${n}(string Title${n}, List<Member${n}> Rows${n});
public record Member${n}(string Text${n}, int Number${n});
`

const data = (n) => ({ [`title${n}`]: `Café ${n}`, [`rows${n}`]: [{ [`text${n}`]: '<b>', [`number${n}`]: n - 9 }] })

/** Hundreds of further views with classes of their own, and an entry that exports them with their data as `crowd`. */
export function withCrowd({ 'entry.js': entry, ...files }) {
  const numbers = Array.from({ length: SIZE }, (_, n) => n)
  const imports = numbers.map((n) => `import Page${n} from './Views/Crowd/_Page${n}.cshtml'\n`)
  const pairs = numbers.map((n) => `[Page${n}, ${JSON.stringify(data(n))}]`)
  return {
    ...files,
    ...Object.fromEntries(numbers.map((n) => [`Views/Crowd/_Page${n}.cshtml`, view(n)])),
    'Crowd.cs': numbers.map(classes).join(''),
    'entry.js': `${imports.join('')}${entry}export const crowd = [${pairs}]`,
  }
}
