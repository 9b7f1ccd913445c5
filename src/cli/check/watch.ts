import { statSync, watch, type FSWatcher } from 'node:fs'
import { diskFileSystem, type FileSystem } from '../../project/files/file-system.ts'
import { childOf, isInside, nameOf } from '../../project/files/paths.ts'
import { isSkippedFolder } from '../../project/files/store.ts'
import { CONFIG_FILE } from '../config.ts'
import { INPUT_FILE, Workspace } from '../workspace.ts'

/** An editor's save is often several events. */
const SETTLE_MS = 60

/** Runs an action now and after each change, watching just the folders that it has looked into. */
export class Watcher {
  readonly #folder: string
  readonly #action: (workspace: Workspace) => Promise<void>
  readonly #watchers = new Map<string, FSWatcher>()
  readonly #changed = new Set<string>()
  readonly #system: FileSystem = {
    ...diskFileSystem,
    entries: (folder) => (this.#watch(folder), diskFileSystem.entries(folder)),
  }
  #workspace?: Workspace
  #timer?: NodeJS.Timeout
  #running = Promise.resolve()

  constructor(folder: string, action: (workspace: Workspace) => Promise<void>) {
    this.#folder = folder
    this.#action = action
  }

  run(): Promise<void> {
    return (this.#running = this.#running.then(() => this.#action(this.#refreshed())))
  }

  #refreshed(): Workspace {
    const changed = [...this.#changed]
    this.#changed.clear()
    if (this.#workspace && changed.every((path) => INPUT_FILE.test(path))) {
      for (const path of changed) this.#workspace.update(path)
      return this.#workspace
    }
    for (const watcher of this.#watchers.values()) watcher.close()
    this.#watchers.clear()
    return (this.#workspace = new Workspace(this.#folder, this.#system))
  }

  #watch(folder: string): void {
    if (this.#watchers.has(folder)) return
    try {
      const watcher = watch(folder, (_, name) => name && this.#notice(childOf(folder, name)))
      // Windows reports the removal of a watched folder as an error; its parent reports it too.
      this.#watchers.set(
        folder,
        watcher.on('error', () => watcher.close()),
      )
    } catch (error) {
      if (!/^(ENOENT|ENOTDIR|EACCES|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error
    }
  }

  #notice(path: string): void {
    if (!INPUT_FILE.test(path) && !CONFIG_FILE.test(nameOf(path)) && !this.#isFolderChange(path)) return
    this.#changed.add(path)
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.run(), SETTLE_MS)
  }

  /** A folder that comes or goes brings no event for the files in it. */
  #isFolderChange(path: string): boolean {
    if (!isInside(this.#folder, path) || isSkippedFolder(nameOf(path))) return false
    return this.#watchers.has(path) || Boolean(statSync(path, { throwIfNoEntry: false })?.isDirectory())
  }
}
