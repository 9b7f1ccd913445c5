import type { Char } from '../core/char.ts'
import { argumentOutOfRange } from '../core/errors.ts'
import { toText } from '../core/text.ts'
import { TYPE, type RuntimeType } from '../core/type.ts'
import { replace as replaceAll } from './search.ts'
import { insert as insertText, remove as removeText, substring } from './substring.ts'

export class StringBuilder {
  readonly [TYPE] = stringBuilderType
  text: string

  constructor(text: string) {
    this.text = text
  }
}

export const stringBuilderType: RuntimeType<StringBuilder> = {
  name: 'System.Text.StringBuilder',
  text: ({ text }) => text,
  toJs: ({ text }) => text,
}

export const stringBuilder = (text?: string | null): StringBuilder => new StringBuilder(text ?? '')

function rewrite(builder: StringBuilder, text: string): StringBuilder {
  builder.text = text
  return builder
}

export function append(builder: StringBuilder, value: unknown): StringBuilder {
  const text = toText(value)
  return rewrite(builder, builder.text + text)
}

export const appendLine = (builder: StringBuilder, value?: unknown): StringBuilder =>
  append(builder, toText(value) + '\n')

export const insert = (builder: StringBuilder, index: number, value: unknown): StringBuilder =>
  rewrite(builder, insertText(builder.text, index, toText(value)))

export const remove = (builder: StringBuilder, start: number, length: number): StringBuilder =>
  rewrite(builder, removeText(builder.text, start, length))

export const clear = (builder: StringBuilder): StringBuilder => rewrite(builder, '')

export function replace(
  builder: StringBuilder,
  oldValue: string,
  newValue: string | null,
  start = 0,
  count = builder.text.length,
): StringBuilder {
  const replaced = replaceAll(substring(builder.text, start, count), oldValue, newValue)
  return insert(remove(builder, start, count), start, replaced)
}

export function setLength(builder: StringBuilder, length: number): number {
  if (length < 0) throw argumentOutOfRange('value', 'Length cannot be less than zero.')
  builder.text = builder.text.slice(0, length).padEnd(length, '\0')
  return length
}

export function setChar(builder: StringBuilder, index: number, value: Char): Char {
  insert(remove(builder, index, 1), index, value)
  return value
}
