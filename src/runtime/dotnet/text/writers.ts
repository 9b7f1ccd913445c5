import { toText } from '../core/text.ts'
import { TYPE, type RuntimeType } from '../core/type.ts'
import { append, stringBuilder, type StringBuilder } from './string-builder.ts'

export interface TextWriter {
  write(text: string): unknown
}

interface StringWriter extends TextWriter {
  [TYPE]: RuntimeType
  builder: StringBuilder
}

const stringWriterType: RuntimeType<StringWriter> = {
  name: 'System.IO.StringWriter',
  bases: ['System.IO.TextWriter', 'System.IDisposable'],
  text: ({ builder }) => builder.text,
}

export const stringWriter = (builder = stringBuilder()): StringWriter => ({
  [TYPE]: stringWriterType,
  builder,
  write: (text) => append(builder, text),
})

export function write(writer: TextWriter, value: unknown): void {
  writer.write(toText(value))
}

export const writeLine = (writer: TextWriter, value?: unknown): void => write(writer, toText(value) + '\n')
