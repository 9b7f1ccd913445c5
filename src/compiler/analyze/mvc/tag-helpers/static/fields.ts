import { sameName } from '../../../../../runtime/mvc/caseless.ts'
import { INPUT_ERROR_CLASS } from '../../../../../runtime/mvc/fields/field-state.ts'
import {
  inputKind,
  isInvariant,
  takesMaxLength,
  takesPlaceholder,
  takesValue,
  type InputKind,
} from '../../../../../runtime/mvc/fields/input-rules.ts'
import type { Metadata } from '../../../../../runtime/mvc/fields/metadata.ts'
import { isBlank } from '../../../../../runtime/mvc/html/content-builder.ts'
import { sanitizedId } from '../../../../../runtime/mvc/html/tag-builder.ts'
import type { Binder } from '../../../binder.ts'
import type { Expression } from '../../../bound.ts'
import { boolValue, check, conditional, evaluate, hold, inline, stringValue } from '../../../build.ts'
import { bindAttributeValue } from '../../../markup/attributes.ts'
import { builtIn, keywordOf } from '../../../types/types.ts'
import { constantText, run } from '../../code.ts'
import { bindField, type BoundField } from '../../fields/field.ts'
import { attributeNamed, boundText, boundValue, type Attribute, type Element } from '../element.ts'
import {
  bracketOf,
  childrenOf,
  copiedAttribute,
  encoded,
  literalChildren,
  quoteFor,
  restOf,
  startTag,
  type Piece,
} from './markup.ts'

/** An element about a field whose metadata is the same in every render. */
interface Control {
  element: Element
  field: BoundField
  metadata: Metadata
  /** The field's name with its prefix. */
  name: Expression
  /** What must run first. */
  setup: Expression[]
}

/** `generated` matches the attributes that the helper adds. With one of them written, merging is left to the render. */
function controlOf(binder: Binder, element: Element, attribute: string, generated: RegExp): Control | undefined {
  const classes = attributeNamed(element, 'class')
  const isOpenEnded = classes && classes.syntax.parts[0]?.kind !== 'literal'
  if (isOpenEnded || element.attributes.some(({ syntax }) => generated.test(syntax.name))) return undefined
  const trial = binder.with({ diagnostics: [] })
  const field = bindField(trial, element.view, boundValue(element, attribute)!, { value: true })
  if (!field.metadata || field.metadata.isLocalized || trial.diagnostics.length) return undefined
  const setup: Expression[] = []
  const name = hold(run('fields/field:fullName', [element.view, field.name], element, builtIn('string')), setup)
  return { element, field, metadata: field.metadata.value, name, setup }
}

const call = ({ element, name }: Control, helper: string, ...args: Expression[]): Expression =>
  run(helper, [element.view, name, ...args], element, builtIn('string'))

const literal = ({ element }: Control, text: string): Expression => stringValue(text, element)

const onlyIf = (control: Control, test: Expression, html: Expression): Expression =>
  conditional(test, html, literal(control, ''))

function idOf(control: Control): Expression {
  const { name, field, element } = control
  const sanitized = run('html/tag-builder:sanitizedId', [name], element, builtIn('string'))
  const text = constantText(field.name)
  return text === undefined
    ? sanitized
    : conditional(check('$0 === $1', name, field.name), literal(control, sanitizedId(text)), sanitized)
}

/** The start tag, with `added` at the end of the classes that are written. */
function startWithClass(binder: Binder, { element, setup }: Control, added: Piece[]): Piece[] {
  const classes = attributeNamed(element, 'class')
  const special = (attribute: Attribute): Piece[] | undefined => {
    const { syntax } = attribute
    if (attribute === classes)
      return [` ${syntax.name}=${quoteFor(syntax)}`, bindAttributeValue(binder, syntax), ...added, quoteFor(syntax)]
    return attribute.value && sameName(syntax.name, 'type') ? copiedAttribute(attribute) : undefined
  }
  return [setup.map(evaluate), ...startTag(binder, element, special)]
}

export function staticLabel(binder: Binder, element: Element): Piece[] | undefined {
  const isFilled = element.children.some(
    (child) => child.kind === 'tag' || (child.kind === 'text' && !isBlank(child.text)),
  )
  const control =
    isFilled || literalChildren(element) !== undefined ? controlOf(binder, element, 'asp-for', /^for$/i) : undefined
  const text = control && (control.metadata.DisplayName ?? control.metadata.PropertyName)
  if (!control || text === undefined) return undefined
  const content = isFilled ? childrenOf(binder, element) : encoded(literal(control, text))
  return [...startWithClass(binder, control, []), ' for="', idOf(control), '"', ...restOf(element, content)]
}

export function staticMessage(binder: Binder, element: Element): Piece[] | undefined {
  const control = element.children.length
    ? undefined
    : controlOf(binder, element, 'asp-validation-for', /^data-valmsg-/i)
  if (!control) return undefined
  const error = hold(call(control, 'fields/validation:firstError'), control.setup)
  const state = run('fields/validation:messageClass', [error], element, builtIn('string'))
  return [
    ...startWithClass(binder, control, [' ', state]),
    ...(attributeNamed(element, 'class') ? [] : [' class="', state, '"']),
    ...[' data-valmsg-for="', encoded(control.name), '" data-valmsg-replace="true"'],
    ...restOf(element, encoded(error)),
  ]
}

function validationHtml(control: Control): Piece {
  const claim = call(control, 'fields/field-state:claimValidation')
  const parts = (control.metadata.validation ?? []).flatMap(([name, text]) => [
    literal(control, ` ${name}="`),
    encoded(literal(control, text)),
    literal(control, '"'),
  ])
  if (!parts.length) return [evaluate(claim)]
  const texts = parts.map(constantText)
  const html = texts.includes(undefined)
    ? inline(parts.map((_, i) => `$${i}`).join(' + '), parts, builtIn('string'), claim)
    : literal(control, texts.join(''))
  return onlyIf(control, claim, html)
}

function valueText(control: Control, { type, format }: InputKind): Expression {
  const { field, element } = control
  const string = builtIn('string')
  if (format)
    return run(
      'format:formatValue',
      [field.value, literal(control, format), boolValue(isInvariant(type), element)],
      element,
      string,
    )
  if (keywordOf(field.type) === 'string') return field.value
  return isInvariant(type)
    ? run('invariant:invariantText', [field.value], element, string)
    : inline('#dotnet/core/text:toText($0)', [field.value], string, element)
}

/** The attributes that only the metadata decides. One that is written wins. */
function hint(control: Control, name: string, value: string | number | undefined, applies: boolean): Piece[] {
  const isWanted = applies && value !== undefined && value !== '' && !attributeNamed(control.element, name)
  return isWanted ? [` ${name}="`, encoded(literal(control, String(value))), '"'] : []
}

const GENERATED_FOR_INPUT = /^(data-val(-.*)?|id|name|value|checked|form)$/i

function kindOf({ element, metadata, field }: Control): InputKind | undefined {
  const isSettled = (name: string): boolean =>
    attributeNamed(element, name)?.syntax.parts.every(({ kind }) => kind === 'literal') ?? true
  if (!['type', 'asp-format', 'placeholder', 'maxlength'].every(isSettled)) return undefined
  const kind = inputKind(metadata, boundText(element, 'type'), boundText(element, 'asp-format'))
  const isSpecial = /^(radio|week|file)$/.test(kind.type) || metadata.typeNames.at(-1) === 'Object'
  return isSpecial || (kind.type === 'checkbox' && keywordOf(field.type) !== 'bool') ? undefined : kind
}

/** Generated attributes are in the order of their names. */
export function staticInput(binder: Binder, element: Element): Piece[] | undefined {
  const control = controlOf(binder, element, 'asp-for', GENERATED_FOR_INPUT)
  const kind = control && kindOf(control)
  if (!kind) return undefined
  const { type } = kind
  const isBox = type === 'checkbox'
  const ifInvalid = (html: string): Expression =>
    onlyIf(control, call(control, 'request/model-state:errorsOf'), literal(control, html))
  const hasValue = takesValue(type) && type !== 'password'
  return [
    ...startWithClass(binder, control, [ifInvalid(` ${INPUT_ERROR_CLASS}`)]),
    attributeNamed(element, 'type') ? '' : ` type="${type}"`,
    isBox ? onlyIf(control, control.field.value, literal(control, ' checked="checked"')) : '',
    attributeNamed(element, 'class') ? '' : ifInvalid(` class="${INPUT_ERROR_CLASS}"`),
    validationHtml(control),
    ...[' id="', idOf(control), '"'],
    ...hint(control, 'maxlength', control.metadata.maxLength, takesMaxLength(type)),
    ...[' name="', encoded(control.name), '"'],
    ...hint(control, 'placeholder', control.metadata.Placeholder, takesPlaceholder(type)),
    ...(hasValue ? [' value="', isBox ? 'true' : encoded(valueText(control, kind)), '"'] : []),
    bracketOf(element),
    isBox ? call(control, 'fields/hidden-fields:uncheckedField', literal(control, bracketOf(element))) : '',
    call(control, 'fields/hidden-fields:invariantField', boolValue(isInvariant(type), element)),
  ]
}
