import { badData } from './data.ts'
import { TYPE, type RuntimeType } from './type.ts'

/** One UTF-16 unit. There is one object for each, so `===` compares them. */
export class Char {
  readonly [TYPE] = behaviour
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

export const charsOf = (text: string): Char[] => text.split('').map((unit) => char(unit.charCodeAt(0)))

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
