// Random views that mix Razor's rules for white space, tags, attributes, comments and code.

/** Every random view has these lines. */
export const MEMBERS = `@{ Layout = "Frame"; }
@functions {
  string x = "X", n = null; bool t = true, f = false; int[] two = { 1, 2 };
  void N() { }
  object R(Func<object, object> template) => template("I");
}
`

const SPACES = ['', '', '', ' ', ' ', '  ', '\n', '\n', '\n  ', ' \n', '\n\n', '\t', ' \n ', '\r\n']
const WORDS = [
  'a',
  'b c',
  'a@b',
  '@@',
  '@@x',
  '.',
  '!',
  '?',
  '-',
  '--',
  '>',
  '"',
  "'",
  '=',
  '/',
  '{ }',
  ';',
  '// c',
  '#',
  'é',
  ']',
  'else',
]
const VALUES = ['@x', '@n', '@t', '@f', '@(x)', '@(n)', '@(\nx\n)', '@x.Length', '@(x @* c *@)']
const COMMENTS = ['@* c *@', '@* c *@', '@**@', '@* "<p>\n} *@']
const NAMES = ['p', 'p', 'div', 'B', 'text', '!p', 'textarea', 'x-y']
const ATTRIBUTES = ['a', 'b', 'data-a', '@@c', ':d', 'e@x', 'f-@x', 'type']
const DIRECTIVES = ['@using System.Text', '@using System.IO;', '@functions { }', '@addTagHelper *, App']
const NOISE = [
  '@',
  '<',
  '>',
  '/',
  '"',
  "'",
  '{',
  '}',
  ' ',
  '\n',
  '=',
  '!',
  '@:',
  '<text>',
  '</text>',
  '</p>',
  '<!--',
  '-->',
  '@*',
  '*@',
  '@x',
  '<br>',
  ';',
]

/** `random` gives numbers from 0 up to 1. */
export function createGenerator(random) {
  const below = (count) => Math.floor(random() * count)
  const pick = (choices) => choices[below(choices.length)]
  const some = (most, make) => Array.from({ length: below(most + 1) }, make).join('')
  const choose = (depth, leaves, branches) => pick(depth > 0 && random() < 0.55 ? branches : leaves)(depth - 1)
  const space = () => pick(SPACES)
  const spaced = (most, make) => some(most, () => space() + make()) + space()
  const from = (choices) => () => pick(choices)

  const markup = (depth) => spaced(3, () => markupItem(depth))
  const markupItem = (depth) =>
    choose(
      depth,
      [
        from(WORDS),
        from(VALUES),
        from(COMMENTS),
        from(['<p>', '</p>', '<br>', '<i/>']),
        () => `\n${space()}${pick(DIRECTIVES)} \n`,
      ],
      [element, element, embedded, embedded, embedded, special, template],
    )
  const embedded = (depth) => `@${random() < 0.35 ? block(depth) : statement(depth)}`
  const template = () => `@R(${space()}@${pick([element(0), `:${pick(WORDS)} @item\n`])}${space()})`
  const special = (depth) =>
    pick([
      `<!--${markup(depth)}-->`,
      `<![CDATA[${markup(depth)}]]>`,
      `<?x ${markup(0)}?>`,
      '<!DOCTYPE html>',
      `<script${pick(['', ' type="text/html"', attributes(0)])}>${markup(depth)}</script>`,
    ])

  function element(depth) {
    const name = pick(NAMES)
    const rest = name === 'text' || random() < 0.5 ? '' : attributes(depth)
    return pick([`<${name}${rest}/>`, `<input${rest}>`, ...Array(5).fill(`<${name}${rest}>${markup(depth)}</${name}>`)])
  }
  const attributes = (depth) => some(3, () => pick([' ', ' ', '\n  ']) + attributeItem(depth)) + space()
  const attributeItem = (depth) =>
    random() < 0.75 ? attribute(depth) : choose(depth, [from(VALUES), from(COMMENTS)], [embedded])
  function attribute(depth) {
    const quote = pick(['"', '"', '"', "'", ''])
    const part = () => choose(depth - 1, [from(VALUES), from(VALUES), from(['v', '@@', '-', '@* c *@'])], [embedded])
    const value = quote && random() < 0.6 ? spaced(2, part) : part()
    return pick(ATTRIBUTES) + (random() < 0.15 ? '' : pick(['=', '=', '=', ' = ']) + quote + value + quote)
  }

  const block = (depth) => `{${code(depth)}}`
  const code = (depth) => spaced(3, () => codeItem(depth))
  const codeItem = (depth) =>
    choose(
      depth,
      [from(['N();', '// c\n', '/* c */', '@x;', '@(x) ']), from(COMMENTS), () => element(0), () => textLine(0)],
      [element, element, special, textLine, statement, (inner) => `@${statement(inner)}`, block],
    )
  const textLine = (depth) =>
    `@:${some(3, () => pick(['', ' ']) + choose(depth, [from(WORDS), from(VALUES), from(COMMENTS)], [embedded]))}\n`
  function statement(depth) {
    const body = () => space() + block(depth)
    const gap = () => space() + pick(['', '', '', '@* c *@', '// c\n']) + space()
    return pick([
      () => `if (t)${body()}`,
      () => `if (f)${body()}`,
      () => `if (f)${body()}${gap()}else${body()}`,
      () => `if (f)${body()}${gap()}else if (t)${body()}`,
      () => `if (t) ${pick(['N();', '@x ', '@(x)'])}`,
      () => `foreach (var _${below(1e6)} in two)${body()}`,
      () => `do${body()}${gap()}while (f);`,
      () => `try${body()}${gap()}${pick(['catch', 'finally'])}${space()}{ }`,
      () => `using ((IDisposable)null)${body()}`,
      () => `switch (1)${space()}{${space()}case 1:${code(depth)} break;${space()}}`,
    ])()
  }

  /** Damages a view, to compare what each side makes of text that no one would write on purpose. */
  function mutate(view) {
    const at = below(view.length + 1)
    return view.slice(0, at) + pick(['', pick(NOISE), pick(NOISE)]) + view.slice(at + below(3))
  }

  function view() {
    const section = random() < 0.2 ? `\n${space()}@section S${space()}{${markup(2)}}${markup(0)}` : ''
    return markup(1 + below(3)) + section
  }

  return { view, mutate }
}
