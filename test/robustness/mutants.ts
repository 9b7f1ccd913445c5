import fc from 'fast-check'
import { findCaseFiles, loadCases } from '../harness/cases.ts'

const WORD = /\w+|\s+|[^\w\s]/g

const INSERTS = [
  ...'@ @@ @( ) @{ } { ( [ ] < > </p> <p> " \' ; , . ?. ?? => = == ! ? : + - * / % & | ^ .. @: @* *@'.split(' '),
  ...'null default this base var int string dynamic object Model new() out ref await return break 0 1.5m "a" x'.split(
    ' ',
  ),
]

export const seedCases = () =>
  findCaseFiles([new URL('../cases', import.meta.url).pathname])
    .flatMap(loadCases)
    .filter(({ files, view }) => files[view]?.length < 2000)

function mutate(text, edits) {
  const words = text.match(WORD) ?? ['']
  for (const { at, from, how, insert } of edits) {
    const [place, other] = [at % words.length, words[from % words.length]]
    words[place] = [() => '', () => other, () => insert, () => words[place] + insert][how]()
  }
  return words.join('')
}

/** A case whose view has had a few of its words dropped, repeated or replaced. */
export function mutants(cases) {
  const edit = fc.record({ at: fc.nat(9999), from: fc.nat(9999), how: fc.nat(3), insert: fc.constantFrom(...INSERTS) })
  return fc
    .noBias(fc.tuple(fc.nat(cases.length - 1), fc.array(edit, { minLength: 1, maxLength: 2 })))
    .map(([index, edits]) => {
      const { files, view, ...rest } = cases[index]
      const changed = { ...files, [view]: mutate(files[view], edits) }
      return {
        ...rest,
        view,
        files: changed,
        aspnetFiles: changed,
        hasStandIns: rest.aspnetFiles[view] !== files[view],
      }
    })
}
