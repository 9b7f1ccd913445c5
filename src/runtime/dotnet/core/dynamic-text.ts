import { formatValue } from '../numbers/format.ts'
import { bindingError, bound } from './dynamic.ts'

/** `ToString` with a format, a provider or both, on a value whose type is known only now. */
export function dynamicFormat(value: unknown, first: unknown, second?: unknown): string {
  const hasFormat = typeof first === 'string'
  if (hasFormat && typeof value === 'string')
    throw bindingError(
      `The text '${value}' takes no format. Cast it to DateTime or decimal, or declare the model's class.`,
    )
  return formatValue(bound(value), hasFormat ? first : null, (hasFormat ? second : first) as never)
}
