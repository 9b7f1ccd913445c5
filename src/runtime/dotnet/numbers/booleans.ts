import { badFormat, required } from '../core/errors.ts'
import type { Ref } from '../core/type.ts'

const wordIn = (text: string): string | undefined => /^[\s\0]*(true|false)[\s\0]*$/i.exec(text)?.[1].toLowerCase()

export function parseBool(text: string | null): boolean {
  const word = wordIn(required(text, 'value'))
  if (!word) throw badFormat(`String '${text}' was not recognized as a valid Boolean.`)
  return word === 'true'
}

export function tryParseBool(text: string | null, result: Ref<boolean>): boolean {
  const word = wordIn(text ?? '')
  result.value = word === 'true'
  return word !== undefined
}
