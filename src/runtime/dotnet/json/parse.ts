import { required } from '../core/errors.ts'
import { exception } from '../core/exception.ts'
import { decimalIn } from '../numbers/decimal.ts'

/** Objects are maps, which keep the order of their keys, and a number keeps its digits as a `bigint` or a `Decimal`. */
export type JsonNode = unknown

const STRICT = /[ \t\n\r]*([[\]{},:]|"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|[-+.\w]+|$)/y
const LENIENT = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*([[\]{},:]|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[-+.$\w]+|$)/y
const NUMBER = /^-?(?:0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }
const WORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
])
const MAX_DEPTH = 64

const unquoted = (token: string): string =>
  token
    .slice(1, -1)
    .replace(/\\(?:u(.{4})|(.))/g, (_, code?: string, letter = '') =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
    )

function numberIn(token: string): unknown {
  const [isNumber, fraction, exponent] = NUMBER.exec(token) ?? []
  if (!isNumber) return undefined
  if (fraction || exponent) return (!exponent && decimalIn(token)) || Number(token)
  return Number.isSafeInteger(Number(token)) ? Number(token) : BigInt(token)
}

/** Newtonsoft is lenient: it takes comments, single quotes, bare keys and a last comma. */
export function parseJson(text: string | null, isLenient: boolean): JsonNode {
  const tokens = new RegExp(isLenient ? LENIENT : STRICT)
  let at = 0
  let token = ''

  function fail(): never {
    const name = isLenient ? 'Newtonsoft.Json.JsonReaderException' : 'System.Text.Json.JsonException'
    const bases = isLenient ? ['Newtonsoft.Json.JsonException'] : []
    throw exception([name, ...bases], `The text is not valid JSON at position ${at}.`)
  }

  function take(): string {
    const taken = token
    at = tokens.lastIndex
    token = tokens.exec(required(text, 'json'))?.[1] ?? fail()
    return taken
  }

  const takes = (sign: string): boolean => token === sign && take() === sign

  function items<T>(end: string, item: () => T): T[] {
    const all: T[] = []
    while (!takes(end)) {
      if (all.length && !takes(',')) fail()
      if (!(isLenient && token === end)) all.push(item())
    }
    return all
  }

  function entry(depth: number): [string, JsonNode] {
    const key = /^["']/.test(token) ? unquoted(take()) : isLenient && /^[$\w]+$/.test(token) ? take() : fail()
    return takes(':') ? [key, value(depth)] : fail()
  }

  function value(depth: number): JsonNode {
    if (depth > MAX_DEPTH) fail()
    if (takes('[')) return items(']', () => value(depth + 1))
    if (takes('{')) return new Map(items('}', () => entry(depth + 1)))
    if (/^["']/.test(token)) return unquoted(take())
    return WORDS.has(token) ? WORDS.get(take()) : (numberIn(take()) ?? fail())
  }

  take()
  const root = value(0)
  return token ? fail() : root
}
