import { memoize } from '../../compiler/memoize.ts'
import type { CSharpProject, CSharpSource } from '../csharp/csharp-project.ts'

/** What an application's C# says of where views are. */
export interface Registered {
  /** Searched before ASP.NET's own, and after them. */
  before: string[]
  after: string[]
  /** Code that we do not run has a say. */
  hasExpander: boolean
  /** What an expander puts in place of `{0}` in each place, such as `Partials/{0}`. */
  subfolders: string[]
  /** The paths of views that it hands to anything but `View`, from the root, in lower case and with no extension. */
  named: Set<string>
}

const NOTHING: Registered = { before: [], after: [], hasExpander: false, subfolders: [], named: new Set() }
const EXPANDER = /:\s*[\w.]*IViewLocationExpander\b|ViewLocationExpanders\s*\.\s*(Add|Insert)\b|\.AddFeatureFolders\(/
const LOCATION = /(LocationFormats\.Add\(\s*)?(?<!\$@?)"(~?\/(?:[^"{}\n]|\{[12]\})*\{0\}(?:[^"{}\n]|\{[012]\})*)"/g

const REPLACED = /Replace\(\s*"\{0\}"\s*,\s*"([\w/]+\{0\})"/g

const VIEW_PATH = /(View\(\s*)?"~?\/?(\w+(?:\/[\w.-]+)+)"/g

const readOnce = memoize((sources: CSharpSource[]) => read(sources.map(({ file }) => file.text)))

export const registeredIn = (csharp: CSharpProject): Registered =>
  csharp.solution.inputs.size ? readOnce(csharp.sources()) : NOTHING

const namedIn = (texts: string[]): Set<string> =>
  new Set(
    texts
      .flatMap((text) => [...text.matchAll(VIEW_PATH)])
      .flatMap(([, isPage, path]) => (isPage ? [] : `/${path.toLowerCase().replace(/\.cshtml$/, '')}`)),
  )

function read(texts: string[]): Registered {
  const code = texts
    .filter((text) => /ViewLocation|AddFeatureFolders/.test(text))
    .map((text) => text.replace(/^\s*\/\/.*/gm, ''))
  const found = code.flatMap((text) =>
    [...text.matchAll(LOCATION)].flatMap(({ 0: whole, 1: added, 2: pattern, index }) => {
      const hasExtension = /^\s*\+\s*RazorViewEngine\.ViewExtension/.test(text.slice(index + whole.length))
      const location = hasExtension ? `${pattern}.cshtml` : pattern
      return location.endsWith('.cshtml') ? [{ location, isAdded: added !== undefined }] : []
    }),
  )
  const locations = (isAdded: boolean): string[] =>
    found.flatMap((each) => (each.isAdded === isAdded ? each.location : []))
  let named: Set<string> | undefined
  const expanders = code.filter((text) => EXPANDER.test(text))
  const subfolders = expanders.flatMap((text) => [...text.matchAll(REPLACED)].map(([, name]) => name))
  return {
    before: locations(false),
    after: locations(true),
    hasExpander: expanders.length > 0,
    subfolders,
    get named() {
      return (named ??= namedIn(texts))
    },
  }
}
