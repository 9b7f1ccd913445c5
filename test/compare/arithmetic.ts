// npx tsx test/compare/arithmetic.ts [FIRST_SEED] [COUNT] [GENERATOR]   compares random typed arithmetic with ASP.NET
// npx tsx test/compare/arithmetic.ts --record                           records the sample that the cases replay
import { isSigned, NUMERIC, valueOf, WHOLE } from './arithmetic-values.ts'
import { main } from './expressions.ts'

/** The type in which C# works on two operands, if it has one. */
function promoted(a, b) {
  const has = (type) => a === type || b === type
  const hasSigned = isSigned(a) || isSigned(b)
  if (has('decimal')) return has('float') || has('double') ? undefined : 'decimal'
  if (has('double') || has('float')) return has('double') ? 'double' : 'float'
  if (has('ulong')) return hasSigned ? undefined : 'ulong'
  return has('long') || (has('uint') && hasSigned) ? 'long' : has('uint') ? 'uint' : 'int'
}

function variablesOf({ times, chance, ...dice }) {
  return NUMERIC.flatMap((type) =>
    times(5, (_, i) => {
      const isNullable = i === 4
      const value = isNullable && chance(0.4) ? 'null' : valueOf({ chance, ...dice }, type)
      return { type, isNullable, code: `${type}${i}`, line: `${type}${isNullable ? '?' : ''} ${type}${i} = ${value};` }
    }),
  )
}

/** Each node is `{ code, type, isNullable }`. */
function treesOver({ pick, oneOf, below }, leaf) {
  function pair(depth, allows = () => true) {
    for (;;) {
      const [a, b] = [tree(depth - 1), tree(depth - 1)]
      const type = promoted(a.type, b.type)
      if (type && allows(type)) return { a: a.code, b: b.code, type, isNullable: a.isNullable || b.isNullable }
    }
  }
  function binary(depth, operators, allows) {
    const { a, b, ...rest } = pair(depth, allows)
    return { ...rest, code: `(${a} ${pick(operators)} ${b})` }
  }
  function unary(operand) {
    const operator = pick([
      '+',
      ...(operand.type === 'ulong' ? [] : ['-']),
      ...(WHOLE.includes(operand.type) ? ['~'] : []),
    ])
    return {
      ...operand,
      type: promoted(operand.type, operator === '-' ? 'int' : 'byte'),
      code: `(${operator}${operand.code})`,
    }
  }
  function shift(operand) {
    if (!WHOLE.includes(operand.type))
      return { ...operand, code: `(${operand.code} ${pick([...'+-*/%'])} ${1 + below(9)})` }
    return {
      ...operand,
      type: promoted(operand.type, 'byte'),
      code: `(${operand.code} ${pick(['<<', '>>', '>>>'])} ${below(70)})`,
    }
  }
  const cast = ({ code, isNullable }, type = pick(NUMERIC.filter((each) => each !== 'char'))) => ({
    type,
    isNullable,
    code: `((${type}${isNullable ? '?' : ''})${code})`,
  })
  function tree(depth) {
    if (depth === 0) return leaf()
    return oneOf(
      leaf,
      () => binary(depth, [...'+-*/%']),
      () => binary(depth, [...'+-*/']),
      () => binary(depth, [...'&|^'], (type) => WHOLE.includes(type)),
      () => unary(tree(depth - 1)),
      () => shift(tree(depth - 1)),
      () => cast(tree(depth - 1)),
    )
  }
  return { tree, comparison: (depth) => binary(depth, ['==', '!=', '<', '<=', '>', '>=']) }
}

function withVariables(expression) {
  return (dice, count) => {
    const variables = variablesOf(dice)
    const trees = treesOver(dice, () => dice.pick(variables))
    return {
      setup: variables.map(({ line }) => line),
      expressions: dice.times(count, () => expression(dice, trees, variables)),
    }
  }
}

const operators = withVariables(({ oneOf }, { tree, comparison }) =>
  oneOf(
    () => tree(3).code,
    () => tree(2).code,
    () => `checked(${tree(2).code})`,
    () => `"" + ${tree(2).code}`,
    () => comparison(2).code,
  ),
)

const assignments = withVariables(({ pick, chance }, _, variables) => {
  const { code, type } = pick(variables.filter((each) => each.type !== 'char'))
  const other = pick(variables.filter((each) => each.type === type && !each.isNullable)).code
  const operator = pick([...'+-*/%', ...(WHOLE.includes(type) ? '&|^' : '')])
  const step = pick([`x ${operator}= ${other}`, `x ${operator}= ${other}`, 'x++', '--x'])
  return `{ var x = ${code}; ${chance(0.3) ? 'checked' : 'unchecked'} { var y = ${step}; return x + " " + y; } }`
})

const untyped = withVariables(({ pick }, _, variables) => {
  const common = variables.filter(({ type }) => ['int', 'long', 'float', 'double', 'decimal'].includes(type))
  const a = pick(common.filter(({ isNullable }) => !isNullable))
  const b = pick(common.filter(({ type, isNullable }) => !isNullable && promoted(a.type, type)))
  return `(dynamic)${a.code} ${pick([...'+-*/%<', '=='])} ${b.code}`
})

/** Division is left out, since by a constant zero it does not compile. */
const constants = ({ pick, times, ...dice }, count) => ({
  setup: [],
  expressions: times(count, () => {
    const types = pick([WHOLE.filter((type) => type !== 'ulong'), ['int', 'long', 'float', 'double']])
    const [a, b] = times(2, () => valueOf({ pick, ...dice }, pick(types)))
    const cast = types.includes('float')
      ? pick(['', '(float)', '(double)'])
      : `(${pick(NUMERIC.filter((type) => type !== 'char'))})`
    return `unchecked(${cast}(${a} ${pick([...'+-*'])} ${b}))`
  }),
})

const ofValues = (expression) => (dice, count) => ({
  setup: ['decimal Keep(decimal value) => value;'],
  expressions: dice.times(count, () => expression(dice, (type) => valueOf(dice, type))),
})

const MODES = ['ToEven', 'AwayFromZero', 'ToZero', 'ToNegativeInfinity', 'ToPositiveInfinity']

const decimals = ofValues(
  ({ pick }, value) => `Keep(${value('decimal')}) ${pick([...'+-*/%'])} Keep(${value('decimal')})`,
)

const functions = ofValues(({ pick, oneOf, below }, value) => {
  const real = pick(['float', 'double', 'decimal'])
  const any = pick(NUMERIC.filter((type) => type !== 'char'))
  const math = real === 'float' ? 'MathF' : 'Math'
  return oneOf(
    () => `${math}.Round(${value(real)}, ${below(7)}, MidpointRounding.${pick(MODES)})`,
    () => `${math}.${pick(['Round', 'Floor', 'Ceiling', 'Truncate', 'Abs', 'Sign'])}(${value(real)})`,
    () => `Math.${pick(['Min', 'Max'])}(${value(any)}, ${value(any)})`,
    () => `Math.Clamp(${value(any)}, ${value(any)}, ${value(any)})`,
    () => `Math.Pow(${below(3000) / 1000}, ${below(400) - 200})`,
    () => `${value(any)}.${pick(['CompareTo', 'Equals'])}(${value(any)})`,
    () =>
      `Convert.To${pick(['Byte', 'Int16', 'Int32', 'UInt32', 'Int64', 'Single', 'Double', 'Decimal', 'Boolean', 'String'])}(${value(pick(NUMERIC))})`,
    () => `Convert.ToString(${value(pick(['byte', 'short', 'int', 'long']))}, ${pick([2, 8, 16])})`,
    () =>
      `new Random(${value('int')}).${pick(['Next()', 'Next(100)', 'Next(-5, 5)', 'NextDouble()', 'NextInt64(1000)', 'Next(int.MinValue, 9)'])}`,
  )
})

await main('csharp/random-arithmetic.txt', { operators, assignments, untyped, constants, decimals, functions })
