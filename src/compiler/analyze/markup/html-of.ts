import type { Expression } from '../bound.ts'
import { conditional, inline, sequence, stringValue } from '../build.ts'
import { printable } from '../conversions/boxing.ts'
import { isIntegral } from '../types/numeric.ts'
import { builtIn, keywordOf } from '../types/types.ts'

const ENCODE = '#view/output/encode'
const NEEDS_NO_ENCODING = /^[ !#-%(-*,-;=?-~]*$/

/** The HTML of a value, where it can be had without making the value. */
export function directHtml(value: Expression): Expression | undefined {
  const type = builtIn('string')
  if (value.kind === 'await') return directHtml(value.task)
  if (value.kind === 'inline' && value.html) return { ...value, js: value.html, html: undefined, writes: false, type }
  if ((value.kind === 'call' || value.kind === 'read') && value.member.row?.html)
    return { ...value, asHtml: true, type }
  const inner = value.kind === 'reflected' || value.kind === 'sequence' ? directHtml(value.value) : undefined
  return (
    inner &&
    (value.kind === 'sequence' ? sequence(value.effects, inner) : ({ ...value, value: inner, type } as Expression))
  )
}

/** The string that `@value` writes. */
export function htmlOf(value: Expression): Expression {
  const string = builtIn('string')
  const direct = directHtml(value)
  if (direct) return direct
  if (value.kind === 'conditional')
    return conditional(value.test, htmlOf(value.whenTrue), htmlOf(value.whenFalse), string)
  const keyword = keywordOf(value.type)
  if (
    value.kind === 'constant' &&
    (value.value === null || keyword === 'string') &&
    NEEDS_NO_ENCODING.test(String(value.value ?? ''))
  )
    return stringValue(String(value.value ?? ''), value)
  if (keyword === 'string') return inline(`${ENCODE}:encode($0)`, [value], string, value)
  if (keyword === 'bool') return conditional(value, stringValue('True', value), stringValue('False', value), string)
  const name = isIntegral(keyword) && keyword !== 'char' ? 'wholeToHtml' : 'toHtml'
  return inline(`${ENCODE}:${name}($0)`, [printable(value)], string, value)
}
