// npx tsx test/compare/linq.ts [FIRST_SEED] [COUNT] | --record   compares random LINQ chains with ASP.NET
import { runGenerator } from './linq-runner.ts'

/** For each element type: some values, tests of `x`, and projections of `x` by their type. */
const TYPES = {
  int: {
    values: ['0', '1', '2', '3', '7', '-4', '10', '12', '2147483647'],
    tests: ['x > 2', 'x % 2 == 0', 'x != 1'],
    maps: {
      int: 'x % 3',
      long: 'x * 3L',
      double: 'x / 4.0',
      decimal: 'x * 0.50m',
      string: '"n" + x',
      'int?': '(x > 2 ? (int?)x : null)',
    },
  },
  'int?': {
    values: ['null', '1', '5', '-2'],
    tests: ['x > 0', 'x == null'],
    maps: { int: '(x ?? 0)', 'decimal?': 'x * 1.5m', bool: 'x.HasValue' },
  },
  long: {
    values: ['1L', '-5L', '9007199254740993L', '40L'],
    tests: ['x > 1'],
    maps: { int: '(int)(x % 5)', long: 'x / 2' },
  },
  double: {
    values: ['0.1', '0.2', '2.0', '-1.5', '1e21', 'double.NaN'],
    tests: ['x > 0.15'],
    maps: { double: 'x * 3', float: '(float)x', bool: '(x < 1)' },
  },
  float: { values: ['0.1f', '2.5f', '-3f', '1e7f'], tests: ['x > 0'], maps: { double: '(double)x', float: 'x / 3' } },
  decimal: {
    values: ['1.0m', '1.00m', '19.90m', '-0.5m', '3m', '0m'],
    tests: ['x >= 1'],
    maps: { decimal: 'x * 2', int: '(int)x', string: 'x.ToString("F1")' },
  },
  'decimal?': { values: ['null', '2.50m', '1m'], tests: ['x != null'], maps: { decimal: 'x.GetValueOrDefault()' } },
  bool: { values: ['true', 'false'], tests: ['x', '!x'], maps: { int: '(x ? 1 : 0)', string: 'x.ToString()' } },
  char: {
    values: ["'a'", "'B'", "'b'", "'1'"],
    tests: ['char.IsLower(x)'],
    maps: { int: '(int)x', char: 'char.ToUpper(x)' },
  },
  string: {
    values: ['"a"', '"A"', '"b"', '"é"', '"ab"', '""', 'null', '"_z"', '"10"', '"9"'],
    tests: ['!string.IsNullOrEmpty(x)', 'x != "a"'],
    maps: {
      int: '(x ?? "").Length',
      string: 'x?.ToUpper()',
      '(int, string)': '(x?.Length ?? 0, x)',
      'int?': 'x?.Length',
    },
  },
  DayOfWeek: {
    values: ['DayOfWeek.Friday', 'DayOfWeek.Sunday', 'DayOfWeek.Monday'],
    tests: ['x > DayOfWeek.Sunday'],
    maps: { int: '(int)x' },
  },
  DateTime: {
    values: ['new DateTime(2024, 3, 5)', 'new DateTime(2023, 12, 31)', 'new DateTime(2024, 3, 5, 1, 0, 0)'],
    tests: ['x.Year == 2024'],
    maps: { DateTime: 'x.Date', DayOfWeek: 'x.DayOfWeek' },
  },
  '(int, string)': {
    values: ['(1, "b")', '(1, "a")', '(0, "z")'],
    tests: ['x.Item1 > 0'],
    maps: { int: 'x.Item1', string: 'x.Item2' },
  },
  Item: {
    values: [
      'new Item(1, "tea", 1.50m)',
      'new Item(2, "Ink", 4m)',
      'new Item(1, "tea", 1.5m)',
      'new Item(3, null, 4.0m)',
    ],
    tests: ['x.Id > 1'],
    maps: { int: 'x.Id', string: 'x.Name', decimal: 'x.Price * x.Id' },
  },
}

const isNumber = (type) => /^(int|long|double|float|decimal)\??$/.test(type)

function generate({ between, pick, several }) {
  let type = pick(...Object.keys(TYPES))
  const value = () => pick(...TYPES[type].values)
  const list = () =>
    `new ${pick(`${type}[]`, `List<${type}>`, `HashSet<${type}>`)} { ${several(0, 7, value).join(', ')} }`
  const test = () => `x => ${pick(...TYPES[type].tests)}`
  const map = () => pick(...Object.entries(TYPES[type].maps))
  const key = () => `x => ${map()[1]}`
  const count = () => between(-1, 4)
  const index = () => pick('', '^') + between(0, 4)
  const direction = () => pick('', 'Descending')
  const becomes = (next, code) => ((type = next), code)
  const mapped = (make, [next, body] = map()) => becomes(next, make(`x => ${body}`))
  const keyed = (make, body = key()) => make(body)

  const steps = [
    () => `Where(${test()})`,
    () => `Where((x, i) => i != ${count()})`,
    () => mapped((selector) => `Select(${selector})`),
    () => `SelectMany((x, i) => Enumerable.Repeat(x, i % 3))`,
    () => `${pick('Take', 'Skip', 'TakeLast', 'SkipLast')}(${count()})`,
    () => `Take(${index()}..${index()})`,
    () => `${pick('TakeWhile', 'SkipWhile')}(${test()})`,
    () => `OrderBy${direction()}(${key()})`,
    () => `OrderBy${direction()}(${key()}).ThenBy${direction()}(${key()})`,
    () => (type === 'Item' ? 'Reverse()' : `Order${direction()}()`),
    () => pick('Distinct()', `DistinctBy(${key()})`, 'DefaultIfEmpty()', 'ToList()', 'ToArray()', 'ToHashSet()'),
    () => `${pick('Concat', 'Union', 'Except', 'Intersect')}(${list()})`,
    () => `UnionBy(${list()}, ${key()})`,
    () => keyed((by) => `${pick('ExceptBy', 'IntersectBy')}(${list()}.Select(${by}), ${by})`),
    () => `${pick('Append', 'Prepend')}(${value()})`,
    () => `GroupBy(${key()}).${pick('SelectMany(g => g)', 'Select(g => g.Last())')}`,
    () => mapped((by) => `GroupBy(${by}).OrderBy(g => g.Count()).Select(g => g.Key)`),
    () => becomes('string', `GroupBy(x => new { K = ${map()[1]} }, (k, xs) => k + All(xs))`),
    () =>
      becomes(
        'string',
        `${pick('Join', 'LeftJoin', 'RightJoin')}(${list()}, ${keyed((by) => `${by}, ${by}`)}, (a, b) => a + "~" + b)`,
      ),
    () => becomes('int', `GroupJoin(${list()}, ${keyed((by) => `${by}, ${by}`)}, (a, bs) => bs.Count())`),
    () => becomes('string', `Zip(${list()}).Select(p => p.ToString())`),
    () => becomes('string', `Chunk(${between(1, 3)}).Select(c => All(c))`),
    () => becomes('string', `CountBy(${key()}).Select(p => p.ToString())`),
    () => becomes('int', 'Index().Select(p => p.Index)'),
  ]

  const ends = [
    (chain) => `${chain}.${pick('First', 'Last', 'Single')}${pick('', 'OrDefault')}(${pick('', test())})`,
    (chain) => `${chain}.ElementAt${pick('', 'OrDefault')}(${pick(count(), index())})`,
    (chain) => `${chain}.${pick('Any', 'Count', 'LongCount')}(${pick('', test())})`,
    (chain) => `${chain}.${pick(`All(${test()})`, `Contains(${value()})`, `SequenceEqual(${list()})`)}`,
    (chain) =>
      `${chain}.${pick('Min', 'Max')}${pick(`(${key()})`, `By(${key()})`, type === 'Item' ? '(x => x.Id)' : '()')}`,
    (chain, [next, body] = map()) =>
      `${chain}.${pick('Sum', 'Average')}(${isNumber(type) ? '' : `x => ${isNumber(next) ? body : 1}`})`,
    (chain) => `${chain}.Aggregate(${pick('(a, b) => b', '"", (text, x) => x + text')})`,
    (chain) => `All(${chain}.ToDictionary(${key()}, ${key()}))`,
    (chain) => `All(${chain}.ToLookup(${key()}).Select(g => g.Key + All(g)))`,
    ...Array(5).fill((chain) => `All(${chain})`),
  ]

  const chain = [list(), ...several(1, 4, () => pick(...steps)())].join('.')
  return pick(...ends)(chain)
}

await runGenerator('linq', generate)
