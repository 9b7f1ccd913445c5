// npx tsx test/compare/strings.ts [FIRST_SEED] [COUNT] | --record   compares random string operations with ASP.NET
import { runGenerator } from './linq-runner.ts'

const UNITS = [...'aaabbAB  ,,-.1/%&+<', '\\t', '\\n', '\\u00e9', '\\u00c9', '\\u00df', '\\u03a3', '\\u0131', '\\u00a0']
const PIECES = [...UNITS, 'e\\u0301', '\\ud83d\\ude00', '%41', '&lt;']

const COMPARISONS = ['Ordinal', 'CurrentCulture', 'InvariantCulture'].flatMap((name) => [name, `${name}IgnoreCase`])
const ATOMS = String.raw`a b A é , \x20 . \w \W \d \s \S \p{L} \P{Lu} [ab] [^a,] [a-z-[b]] [\w-] \u00c9 \.`.split(' ')
const ANCHORS = String.raw`^ $ \b \B \A \z \Z (?i) (?-i) (?s) (?m)`.split(' ')

function patterns({ pick, several }) {
  const quantified = () => pick(...ATOMS) + pick('', '', '', '+', '*', '?', '{2}', '{1,2}', '+?', '*?')
  const group = (depth) =>
    `(${pick('', '', '?:', '?<n>', '?<m>', '?=', '?!', '?<=', '?<!', '?>', '?i:')}${alternatives(depth + 1)})`
  const item = (depth) =>
    pick(quantified, quantified, quantified, () => pick(...ANCHORS), depth < 2 ? group : quantified)(depth)
  const alternatives = (depth) => several(1, 2, () => several(1, 3, () => item(depth)).join('')).join('|')
  return () => `@"${alternatives(0)}"`
}

function generate(dice) {
  const { between, pick, several } = dice
  const textOf = (low, high) => `"${several(low, high, () => pick(...PIECES)).join('')}"`
  const text = () => textOf(0, 9)
  const short = () => textOf(pick(0, 1, 1, 1), 2)
  const char = () => `'${pick(...UNITS)}'`
  const chars = () => several(0, 3, char).join(', ')
  const place = () => between(-1, 6)
  const places = (most) => several(0, most, () => `, ${place()}`).join('')
  const comparison = () => `StringComparison.${pick(...COMPARISONS)}`
  const maybeComparison = () => pick('', `, ${comparison()}`)
  const splitting = () => `(StringSplitOptions)${between(0, 3)}`
  const pattern = patterns(dice)
  const options = () =>
    pick(
      '',
      '',
      ...['IgnoreCase', 'Multiline', 'Singleline', 'ExplicitCapture'].map((name) => `, RegexOptions.${name}`),
    )

  const steps = [
    (s) => `${s}.${pick('Substring', 'Remove')}(${place()}${places(1)})`,
    (s) => `${s}.Insert(${place()}, ${short()})`,
    (s) => `${s}.Trim${pick('', 'Start', 'End')}(${chars()})`,
    (s) => `${s}.Pad${pick('Left', 'Right')}(${between(-1, 12)}${pick('', `, ${char()}`)})`,
    (s) => `${s}.To${pick('Upper', 'Lower')}${pick('', 'Invariant')}()`,
    (s) => `${s}.Replace(${pick(`${char()}, ${char()}`, `${short()}, ${short()}${maybeComparison()}`)})`,
    (s) => `All(${s}.Split(${chars()}))`,
    (s) =>
      `All(${s}.Split(${pick(char(), short(), `new[] { ${short()}, ${short()} }`, `new[] { ${char()} }`)}${places(1)}, ${splitting()}))`,
    (s) => `string.Format("{0,${between(-9, 9)}}{{{1}}}", ${s}, ${char()})`,
    (s) =>
      `new System.Text.StringBuilder(${s}).Insert(${place()}, ${char()}).Replace(${short()}, ${short()}).ToString()`,
    (s) =>
      `${pick('System.Net.WebUtility', 'System.Web.HttpUtility')}.${pick('Html', 'Url')}${pick('Encode', 'Decode')}(${s})`,
    (s) => `Uri.${pick('Escape', 'Unescape')}DataString(${s})`,
    (s) => `System.IO.Path.${pick('GetFileName', 'GetExtension', 'GetFileNameWithoutExtension')}(${s})`,
    (s) => `Regex.Replace(${s}, ${pattern()}, "${pick('', '<$0>', '$1$$', '[${n}]', '$+')}"${options()})`,
    (s) => `All(Regex.Split(${s}, ${pattern()}${options()}))`,
  ]

  const ends = [
    (s) => s,
    (s) => s,
    (s) => `${s}.${pick('', 'Last')}IndexOf(${pick(char() + places(2), short() + places(2) + maybeComparison())})`,
    (s) => `${s}.${pick('', 'Last')}IndexOfAny(new char[] { ${chars()} }${places(2)})`,
    (s) => `${s}.${pick('Contains', 'StartsWith', 'EndsWith', 'Equals')}(${short()}${maybeComparison()})`,
    (s) => `Math.Sign(string.Compare(${s}, ${text()}${maybeComparison()}))`,
    (s) => `All(Regex.Matches(${s}, ${pattern()}${options()}).Select(m => m.Index + All(m.Groups.Values)))`,
  ]

  return pick(...ends)(several(0, 2, () => pick(...steps)).reduce((s, step) => step(s), text()))
}

await runGenerator('strings', generate)
