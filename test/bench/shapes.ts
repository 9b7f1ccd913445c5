// Views of awkward shapes, each in any size. A size of 1 is about that of a usual view.
const VIEW = 'Views/Home/Index.cshtml'
const LAYOUT = 'Views/Shared/_Layout.cshtml'

const HELPERS = '@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n'

const times = (count, make, between = '') => Array.from({ length: count }, (_, at) => make(at)).join(between)
const nest = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth)

const alone = (text, html) => ({ files: { [VIEW]: text }, html })
const withNumber = (text, html) => alone(`@{ int n = Model.N; }${text}`, html)
const inLayout = (text, layout, html) => ({
  files: { [VIEW]: `@{ Layout = "_Layout"; }${text}`, [LAYOUT]: layout },
  html,
})

export const MODEL = { N: 1, Yes: true, Text: 'a' }

/** Each takes a count of parts, and gives the files and the HTML that they render with `MODEL`. */
export const SHAPES = {
  'one long line': (count) => alone('<b>@Model.Text</b>'.repeat(count), '<b>a</b>'.repeat(count)),
  attributes: (count) =>
    alone(`<p${times(count, (at) => ` a${at}="@Model.Text"`)}>`, `<p${times(count, (at) => ` a${at}="a"`)}>`),
  'attributes of a tag helper': (count) =>
    alone(
      `${HELPERS}<a asp-action="Index"${times(count, (at) => ` a${at}="@Model.Text"`)}></a>`,
      `<a${times(count, (at) => ` a${at}="a"`)} href="/"></a>`,
    ),
  sections: (count) =>
    inLayout(
      times(count, (at) => `\n@section S${at} {a}`),
      `@{ IgnoreBody(); }${times(count, (at) => `@RenderSection("S${at}")`)}`,
      'a'.repeat(count),
    ),
  'conditions around sections': (count) =>
    inLayout(
      times(count, (at) => `\n@if (Model.C${at} != true) {\n@section S${at} {a}\n}`),
      `@{ IgnoreBody(); }${times(count, (at) => `@if (IsSectionDefined("S${at}")) {@RenderSection("S${at}")}`)}`,
      'a'.repeat(count),
    ),
  'unclosed tags': (count) => alone('<div><p>@Model.Text'.repeat(count), '<div><p>a'.repeat(count)),
  'unclosed tags in code': (count) =>
    alone(`@if (Model.Yes) {<p>${'<i>a'.repeat(count)}</p>}`, `<p>${'<i>a'.repeat(count)}</p>`),
  'stray end tags': (count) =>
    alone('<i>'.repeat(count) + '</b>'.repeat(count), '<i>'.repeat(count) + '</b>'.repeat(count)),
  'tag helpers in a row': (count) =>
    alone(HELPERS + '<p><a asp-action="Index">a</a></p>'.repeat(count), '<p><a href="/">a</a></p>'.repeat(count)),
  variables: (count) => withNumber(`@{ ${times(count, (at) => `int v${at}; v${at} = n; `)}}@v0`, '1'),
  'a chain of +': (count) => withNumber(`@(n${' + n'.repeat(count)})`, String(count + 1)),
  'a chain of + on text': (count) => withNumber(`@("a"${' + n'.repeat(count)})`, `a${'1'.repeat(count)}`),
  'a chain of + on dynamic': (count) => alone(`@(Model.N${' + Model.N'.repeat(count)})`, String(count + 1)),
  'a chain of &&': (count) => withNumber(`@(${times(count, (at) => `n != ${at + 2}`, ' && ')})`, 'True'),
  'a chain of ??': (count) => alone(`@(${times(count, (at) => `Model.C${at} ?? `)}"a")`, 'a'),
  'a chain of ?:': (count) => withNumber(`@(${times(count, (at) => `n == ${at + 2} ? "b${at}" : `)}"a")`, 'a'),
  'a chain of or': (count) => withNumber(`@(n is ${times(count, (at) => at + 2, ' or ')})`, 'False'),
  'a chain of and': (count) => withNumber(`@(n is ${times(count, (at) => `< ${at + 2}`, ' and ')})`, 'True'),
  'doubling assignments': (count) =>
    withNumber(`@{ var s = Model.Text; if (n > 1) { ${'s = s + s; '.repeat(count)}} }@s`, 'a'),
  'conditions in a row': (count) =>
    withNumber(`@{ int k = 0; }${times(count, (at) => `@if (Model.C${at} == null) { k++; }`)}@k`, String(count)),
  'early returns': (count) =>
    alone(`${times(count, (at) => `@if (Model.C${at} == true) { return; }`)}<b>@Model.Text</b>`, '<b>a</b>'),
  'local functions': (count) => withNumber(`@{ ${times(count, (at) => `int F${at}() => n; `)}}@F0()`, '1'),
  'arguments of a call': (count) =>
    withNumber(`@string.Concat(${times(count + 4, () => 'n', ', ')})`, '1'.repeat(count + 4)),
  'a chain of calls': (count) => alone(`@{ string s = Model.Text; }@s${'.Trim()'.repeat(count)}`, 'a'),
  'a chain of else if': (count) =>
    withNumber(`@${times(count, (at) => `if (n == ${at + 2}) {<b>${at}</b>} else `)}{<b>a</b>}`, '<b>a</b>'),
  'cases of a switch': (count) =>
    withNumber(
      `@switch (n) {${times(count, (at) => `case ${at + 2}:<b>${at}</b>break;`)}default:<b>a</b>break;}`,
      '<b>a</b>',
    ),
  'labels of a case': (count) =>
    withNumber(`@switch (n) {${times(count, (at) => `case ${at}:`)}<b>a</b>break;}`, '<b>a</b>'),
  'arms of a switch': (count) =>
    withNumber(`@(n switch { ${times(count, (at) => `${at + 2} => "b${at}", `)}_ => "a" })`, 'a'),
  'items of a list': (count) =>
    withNumber(`@(new List<int> { ${times(count, () => 'n', ', ')} }.Count)`, String(count)),
  'entries of a dictionary': (count) =>
    withNumber(`@(new Dictionary<int, int> { ${times(count, (at) => `[${at}] = n`, ', ')} }.Count)`, String(count)),
  'holes in a string': (count) => withNumber(`@($"${'{n}'.repeat(count)}")`, '1'.repeat(count)),
}

/** Each takes a depth, up to the limit. A call and its lambda are a level each. */
export const NESTINGS = {
  blocks: (depth) => alone(nest(depth, '@if (Model.Yes) {<p>', 'a', '</p>}'), nest(depth, '<p>', 'a', '</p>')),
  loops: (depth) =>
    alone(
      `${times(depth, (at) => `@for (var i${at} = 0; i${at} < 1; i${at}++) {<p>`)}a${'</p>}'.repeat(depth)}`,
      nest(depth, '<p>', 'a', '</p>'),
    ),
  parentheses: (depth) => withNumber(`@(${nest(depth, '(n + ', 'n', ')')})`, String(depth + 1)),
  calls: (depth) => withNumber(`@(${nest(depth, 'Math.Abs(', 'n', ')')})`, '1'),
  generics: (depth) => alone(`@(new ${nest(depth, 'List<', 'int', '>')}().Count)`, '0'),
  lambdas: (depth) =>
    withNumber(`@{ int[] a = [n]; }@(${times(depth >> 1, (at) => `a.Sum(x${at} => `)}n${')'.repeat(depth >> 1)})`, '1'),
  'generic lambdas': (depth) =>
    withNumber(
      `@{ int[] a = [n]; }@(${times(depth >> 1, (at) => `a.Select(x${at} => `)}n${').First()'.repeat(depth >> 1)})`,
      '1',
    ),
  'tag helpers': (depth) =>
    alone(`${HELPERS}${nest(depth, '<environment exclude="Development">', 'a', '</environment>')}`, 'a'),
  'null tests': (depth) => alone(`@{ string s = Model.Text; }@s${'?.Trim()'.repeat(depth)}`, 'a'),
  'interpolated strings': (depth) => withNumber(`@(${nest(depth, '$"{', 'n', '}"')})`, '1'),
}
