import type { SourceFile } from '../../compiler/source.ts'
import type { Application } from '../application.ts'

const CHAIN = /\bSections\s*\.\s*[^\s(]+\(\s*@|\bFillSection\b/

const verdicts = new WeakMap<SourceFile, boolean>()

function hasChain(file: SourceFile | undefined): boolean {
  if (file && !verdicts.has(file)) verdicts.set(file, CHAIN.test(file.text))
  return file !== undefined && verdicts.get(file)!
}

/** Whether any code may use a `Sections` chain. Few applications do, and the rest are spared the search for them. */
export const mayHaveChains = ({ finder, csharp, setup }: Application): boolean =>
  finder.all.some((path) => hasChain(setup.files.read(finder.fileOf(path)))) ||
  csharp.sources().some(({ file }) => hasChain(file))
