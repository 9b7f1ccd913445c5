import type { Diagnostic } from '../../compiler/diagnostics/define.ts'
import { memoize } from '../../compiler/memoize.ts'
import type { Resources } from '../../runtime/mvc/localization.ts'
import { relativePath } from '../files/paths.ts'
import type { FileStore, StoredFile } from '../files/store.ts'
import { elementsOf, readXml } from '../files/xml.ts'

type Report = (fault: Diagnostic) => void

const CULTURE = /^(.+)\.([a-z]{2,3}(?:-[a-z\d]{2,8})*)$/

/** The `.resx` files under a root. `Views/Home/Index.de.resx` and `Views.Home.Index.de.resx` have one name. */
export class ResourceFiles {
  readonly #files: FileStore
  readonly #paths: [dotted: string, path: string][]

  constructor(files: FileStore, root: string) {
    this.#files = files
    this.#paths = files
      .list(root, '.resx')
      .map((path) => [relativePath(root, path).slice(0, -'.resx'.length).replaceAll('/', '.').toLowerCase(), path])
  }

  /** `ResourcesPath` is set in code that does not run here, so any one folder may come before the name. */
  named(name: string, report: Report): Resources {
    const wanted = name.toLowerCase()
    const found = this.#paths.flatMap(([dotted, path]) => {
      const [, stem, culture] = dotted.endsWith(wanted) ? [dotted, dotted, ''] : (CULTURE.exec(dotted) ?? [])
      const folder = stem === wanted ? '' : stem?.endsWith(`.${wanted}`) ? stem.slice(0, -wanted.length - 1) : undefined
      return folder === undefined || folder.includes('.') ? [] : [{ folder, culture, path }]
    })
    const best = ['resources', '', found[0]?.folder].find((each) => found.some(({ folder }) => folder === each))
    const chosen = found.filter(({ folder }) => folder === best)
    return Object.fromEntries(chosen.map(({ culture, path }) => [culture, this.#entries(path, report)]))
  }

  #entries(path: string, report: Report): Resources[string] {
    const file = this.#files.read(path)
    if (!file) return []
    const { entries, fault } = parseOnce(file)
    if (fault) report(fault)
    return entries
  }
}

interface Parsed {
  entries: Resources[string]
  fault?: Diagnostic
}

const parseOnce = memoize(parse)

function parse(file: StoredFile): Parsed {
  const { root, fault } = readXml(file)
  const texts = elementsOf(root, 'data').filter(
    ({ attributes }) => attributes.name !== undefined && !attributes.type && !attributes.mimetype,
  )
  return { entries: texts.map((data) => [data.attributes.name, elementsOf(data, 'value')[0]?.text ?? '']), fault }
}
