import { box } from '../core/boxed.ts'
import { typeNameOf } from '../core/casts.ts'
import { invalidCast } from '../core/errors.ts'
import { isInstance, type RuntimeType } from '../core/type.ts'
import { toDateTime } from '../dates/convert.ts'
import { toBool, toChar, toDecimal, toDouble, toSingle, toWhole } from './convert.ts'
import { formatValue } from './format.ts'
import type { WholeName } from './whole-types.ts'

const CONVERSIONS: Record<string, ((value: unknown, provider: unknown) => unknown) | undefined> = {
  'System.Boolean': toBool,
  'System.Char': toChar,
  'System.DateTime': toDateTime,
  'System.Decimal': toDecimal,
  'System.Double': toDouble,
  'System.Single': toSingle,
  'System.String': (value, provider) => formatValue(value, null, provider),
}

export function changeType(value: unknown, type: RuntimeType, provider?: unknown): unknown {
  if (value == null && type.zero) throw invalidCast('Null object cannot be converted to a value type.')
  if (value == null || isInstance(value, type)) return value
  const whole = /^System\.(S?Byte|U?Int\d\d)$/.exec(type.name)?.[1]
  const result = whole ? toWhole(whole as WholeName, value, provider) : CONVERSIONS[type.name]?.(value, provider)
  if (result === undefined) throw invalidCast(`Invalid cast from '${typeNameOf(value)}' to '${type.name}'.`)
  return box(result, type)
}
