import { badData } from './data.ts'
import { TYPE, type RuntimeType } from './type.ts'

/** One UTF-16 unit. There is one object for each, so `===` compares them. */
export class Char {
  readonly [TYPE] = behaviour
  declare readonly code: number
  declare readonly text: string

  constructor(code: number) {
    this.code = code
    this.text = String.fromCharCode(code)
  }
}

const known: Record<number, Char> = {}

export const char = (code: number): Char => (known[code] ??= new Char(code))

export const charsOf = (text: string): Char[] => text.split('').map((unit) => char(unit.codePointAt(0)!))

const behaviour: RuntimeType<Char> = {
  name: 'System.Char',
  text: (value) => value.text,
  compare: (a, b) => a.code - b.code,
  toJs: (value) => value.text,
}

function readChar(data: unknown): Char {
  if (data instanceof Char) return data
  if (typeof data === 'string' && data.length === 1) return char(data.charCodeAt(0))
  throw badData(data, 'char')
}

export const charType = /* @__PURE__ */ ((): RuntimeType<Char> => ({
  ...behaviour,
  zero: () => char(0),
  read: readChar,
}))()
