import { badData } from './errors.ts'
import { TYPE, type RuntimeType } from './type.ts'

/** One UTF-16 unit. There is one object for each, so `===` compares them. */
export class Char {
  readonly [TYPE] = charType
  readonly code: number
  readonly text: string

  constructor(code: number) {
    this.code = code
    this.text = String.fromCharCode(code)
  }
}

const known = /* @__PURE__ */ new Map<number, Char>()

export function char(code: number): Char {
  let found = known.get(code)
  if (!found) known.set(code, (found = new Char(code)))
  return found
}

export const charsOf = (text: string): Char[] => Array.from({ length: text.length }, (_, i) => char(text.charCodeAt(i)))

export const charType: RuntimeType<Char> = {
  name: 'System.Char',
  zero: () => char(0),
  read(data) {
    if (data instanceof Char) return data
    if (typeof data === 'string' && data.length === 1) return char(data.charCodeAt(0))
    throw badData(data, 'char')
  },
  text: (value) => value.text,
  compare: (a, b) => a.code - b.code,
  toJs: (value) => value.text,
}
