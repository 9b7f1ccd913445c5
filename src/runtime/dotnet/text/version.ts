import { argumentOutOfRange, badArgument, badData, badFormat, required } from '../core/errors.ts'
import { TYPE, type Ref, type RuntimeType } from '../core/type.ts'

export class Version {
  readonly [TYPE] = versionType
  readonly Major: number
  readonly Minor: number
  readonly Build: number
  readonly Revision: number

  constructor([major = 0, minor = 0, build = -1, revision = -1]: number[]) {
    this.Major = major
    this.Minor = minor
    this.Build = build
    this.Revision = revision
  }
}

const partsOf = ({ Major, Minor, Build, Revision }: Version): number[] => [Major, Minor, Build, Revision]

export function version(...parts: number[]): Version {
  if (parts.some((part) => part < 0)) throw argumentOutOfRange('version')
  return new Version(parts)
}

export function versionText(value: Version, fieldCount?: number): string {
  const parts = partsOf(value).filter((part) => part >= 0)
  if ((fieldCount ?? 0) >>> 0 > parts.length)
    throw badArgument(`Argument must be between 0 and ${parts.length}.`, 'fieldCount')
  return parts.slice(0, fieldCount).join('.')
}

const isVersion = (text: unknown): text is string => typeof text === 'string' && /^\s*\d+(\.\d+){1,3}\s*$/.test(text)

export function parseVersion(text: string): Version {
  const parts = required(text, 'input').split('.')
  if (isVersion(text)) return new Version(parts.map(Number))
  if (parts.length > 1 && parts.length < 5) throw badFormat()
  throw badArgument('Version string portion was too short or too long.', 'input')
}

export function tryParseVersion(text: string | null, result: Ref<Version | null>): boolean {
  result.value = isVersion(text) ? parseVersion(text) : null
  return result.value !== null
}

export const versionType: RuntimeType<Version> = {
  name: 'System.Version',
  read(data) {
    if (data instanceof Version) return data
    if (isVersion(data)) return parseVersion(data)
    throw badData(data, 'Version')
  },
  text: (value) => versionText(value),
  equals: (a, b) => b instanceof Version && versionText(a) === versionText(b),
  key: (value) => versionText(value),
  compare: (a, b) => partsOf(a).reduce((order, part, i) => order || Math.sign(part - partsOf(b)[i]), 0),
  toJs: (value) => versionText(value),
}
