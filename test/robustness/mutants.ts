import fc from 'fast-check'
import { findCaseFiles, loadCases } from '../harness/cases.ts'

const WORD = /\w+|\s+|[^\w\s]/g

const words = (text) => text.split(' ')

const INSERTS = [
  ...words('@ @@ @( ) @{ } { ( [ ] < > </p> <p> " \' ; , . ?. ?? => = == ! ? : + - * / % & | ^ .. @: @* *@ \n \t'),
  ...words('null default this base var int string dynamic object Model new() out ref await return break 0 1.5m "a" x'),
]

/** A word is often swapped for one of its kind, since the view then still compiles and its output can be compared. */
const KINDS = [
  [/^\d/, words('0 1 2 7 -1 100 0.5 1.5m 2L 3f 1u 2147483647 1e21 null')],
  ...[
    '+ - * / % & | ^',
    'true false null',
    'int long short byte uint double float decimal char string object dynamic var bool',
    'p div a input select option form label textarea img script text',
    'First Last Single FirstOrDefault Min Max Sum Count Any All',
  ].map((kind) => [{ test: (word) => words(kind).includes(word) }, words(kind)]),
  [/^\s/, ['', ' ', '  ', '\n', '\n\n', '\r\n', ' \n ', '\t', ' @* c *@ ', '\n@* c *@\n']],
]

/** The recorded cases that are short, and the same for ASP.NET as for us. */
export const seedCases = () =>
  findCaseFiles()
    .flatMap(loadCases)
    .filter(({ files, aspnetFiles }) => JSON.stringify(files) === JSON.stringify(aspnetFiles))
    .filter(({ files, view, plugin }) => files[view]?.length < 2000 && !plugin)

function swap(word, all, choice) {
  const isAlike = (other) => /^[A-Z]/.test(other) === /^[A-Z]/.test(word) && /^\w/.test(other) === /^\w/.test(word)
  const others = KINDS.find(([kind]) => kind.test(word))?.[1] ?? all.filter(isAlike)
  return others[choice % others.length]
}

function mutate(text, edits) {
  const all = text.match(WORD) ?? ['']
  for (const { at, choice, how } of edits) {
    const [place, insert] = [at % all.length, INSERTS[choice % INSERTS.length]]
    const word = all[place]
    all[place] = ['', all[choice % all.length], insert, word + insert][how] ?? swap(word, all, choice)
  }
  return all.join('')
}

/** A case in which a few words of a view, or now and then of another source file, are dropped, added or replaced. */
export function mutants(cases) {
  const edit = fc.record({ at: fc.nat(9999), choice: fc.nat(9999), how: fc.nat(9) })
  const parts = fc.tuple(fc.nat(cases.length - 1), fc.nat(29), fc.array(edit, { minLength: 1, maxLength: 2 }))
  return fc.noBias(parts).map(([index, which, edits]) => {
    const { files, aspnetFiles: _, expected: _expected, ...rest } = cases[index]
    const sources = Object.keys(files).filter((path) => /\.cs(html)?$/.test(path))
    const changed = which < 6 ? sources[which % sources.length] : rest.view
    const text = mutate(files[changed], edits)
    return { ...rest, files: { ...files, [changed]: text }, changed, was: files[changed] }
  })
}
