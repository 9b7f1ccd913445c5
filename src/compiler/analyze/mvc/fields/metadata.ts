import type { Metadata } from '../../../../runtime/mvc/fields/metadata.ts'
import type { Span } from '../../../source.ts'
import type { Binder } from '../../binder.ts'
import type { Expression } from '../../bound.ts'
import { inline } from '../../build.ts'
import type { Found } from '../../declarations/member-lookup.ts'
import type { Type } from '../../symbols.ts'
import { DYNAMIC } from '../../types/types.ts'
import { literalOf, run } from '../code.ts'
import { Describer, type Depth } from './describer.ts'

export interface Described<T> {
  code: Expression
  /** In the neutral culture. */
  value: T
  /** It differs by culture. */
  isLocalized: boolean
  shapes: Metadata[][]
}

/** Data from annotations. When those draw on resources there is one copy for each culture, and the render picks. */
export function described<T>(
  binder: Binder,
  depth: Depth,
  at: Span,
  create: (describer: Describer) => T,
): Described<T> {
  const inCulture = (culture: string, reporter: Binder): [string, T, Describer] => {
    const describer = new Describer(reporter, depth, culture, at)
    const value = create(describer)
    const { shapes } = describer
    const code = shapes.length
      ? `#mvc/fields/metadata:withProperties(${literalOf(value)}, ${literalOf(shapes)})`
      : literalOf(value)
    return [code, value, describer]
  }
  const hoisted = (code: string): Expression => inline(`(${code})`, [], DYNAMIC, at, { hoisted: true })
  const [neutral, value, { texts, shapes }] = inCulture('', binder)
  const others = [...texts.cultures].map((culture) => [
    culture,
    inCulture(culture, binder.with({ diagnostics: [] }))[0],
  ])
  if (others.every(([, code]) => code === neutral)) return { code: hoisted(neutral), value, isLocalized: false, shapes }
  const entries = [...new Map([['', neutral], ...others] as [string, string][])].map(
    ([culture, code]) => `${literalOf(culture)}: ${code}`,
  )
  return {
    code: run('localization:forCulture', [hoisted(`{ ${entries.join(', ')} }`)], at),
    value,
    isLocalized: true,
    shapes,
  }
}

export const metadataOf = (binder: Binder, subject: Found | Type, depth: Depth, at: Span): Described<Metadata> =>
  described(binder, depth, at, (describer) =>
    'member' in subject ? describer.ofProperty(subject) : describer.ofType(subject),
  )
