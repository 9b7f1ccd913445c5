import type { Diagnostic } from '../../compiler/diagnostics/define.ts'
import { folderOf, foldersUpFrom, nameOf, resolvePath } from '../files/paths.ts'
import type { FileStore } from '../files/store.ts'
import { elementsOf, readXml, type XmlElement } from '../files/xml.ts'
import { holds } from './condition.ts'

export interface Item {
  kind: string
  /** Its attributes and child elements, with properties filled in. */
  metadata: Record<string, string | undefined>
}

/** The properties and items of a project file, with what it imports, as a debug build would see them. */
export class Evaluation {
  readonly items: Item[] = []
  readonly diagnostics: Diagnostic[] = []
  /** Every file that was read. */
  readonly inputs = new Set<string>()
  /** Empty for a project of the .NET Framework's older kind. */
  sdk = ''
  readonly #files: FileStore
  readonly #folder: string
  readonly #properties = new Map<string, string>()

  constructor(files: FileStore, projectFile: string) {
    this.#files = files
    this.#folder = folderOf(projectFile)
    this.#set('MSBuildProjectName', nameOf(projectFile).replace(/\.\w+$/, ''))
    this.#set('MSBuildProjectDirectory', this.#folder)
    this.#set('Configuration', 'Debug')
    this.#set('Platform', 'AnyCPU')
    this.#import(this.#nearest('Directory.Build.props', this.#folder))
    this.#import(projectFile)
    this.#import(this.#nearest('Directory.Build.targets', this.#folder))
  }

  property(name: string): string {
    return this.#properties.get(name.toLowerCase()) ?? ''
  }

  #set(name: string, value: string): void {
    this.#properties.set(name.toLowerCase(), value)
  }

  #nearest(name: string, from: string): string | undefined {
    for (const folder of foldersUpFrom(from)) {
      const [found] = this.#files.find(folder, name)
      if (found) return found
    }
  }

  #import(path: string | undefined): void {
    const file = path && !this.inputs.has(path) && this.#files.read(path)
    if (!file) return
    this.inputs.add(file.path)
    const { root, fault } = readXml(file)
    if (fault) this.diagnostics.push(fault)
    this.sdk ||= root?.attributes.Sdk ?? elementsOf(root, 'Sdk')[0]?.attributes.Name ?? ''
    this.#run(root, folderOf(file.path))
  }

  #run(parent: XmlElement | undefined, folder: string): void {
    for (const element of this.#active(parent, folder)) {
      if (element.name === 'Import') this.#import(this.#importedPath(element.attributes.Project ?? '', folder))
      else if (element.name === 'ImportGroup') this.#run(element, folder)
      else if (element.name === 'Choose') this.#run(this.#active(element, folder).next().value, folder)
      else if (element.name === 'ItemGroup') for (const item of this.#active(element, folder)) this.#add(item, folder)
      else if (element.name === 'PropertyGroup')
        for (const { name, text } of this.#active(element, folder)) this.#set(name, this.#expand(text.trim(), folder))
    }
  }

  /** Lazy, because a condition sees the properties set just before it. */
  *#active(parent: XmlElement | undefined, folder: string): Generator<XmlElement, undefined> {
    const exists = (path: string): boolean => this.#files.read(resolvePath(folder, path)) !== undefined
    for (const element of elementsOf(parent)) {
      const { Condition } = element.attributes
      if (!Condition || holds(Condition, (text) => this.#expand(text, folder), exists)) yield element
    }
  }

  #importedPath(project: string, folder: string): string | undefined {
    const above = /Get(?:PathOf|DirectoryNameOf)FileAbove.*?([\w.]+\.(?:props|targets))/.exec(project)
    return above ? this.#nearest(above[1], folderOf(folder)) : resolvePath(folder, this.#expand(project, folder))
  }

  #add(element: XmlElement, folder: string): void {
    const written = [
      ...Object.entries(element.attributes),
      ...elementsOf(element).map(({ name, text }) => [name, text]),
    ]
    const metadata = Object.fromEntries(written.map(([name, text]) => [name, this.#expand(text.trim(), folder)]))
    this.items.push({ kind: element.name, metadata })
  }

  #expand(text: string, folder: string): string {
    return text.replace(/\$\((\w+)\)/g, (_, name: string) =>
      name.toLowerCase() === 'msbuildthisfiledirectory' ? `${folder}/` : this.property(name),
    )
  }
}
