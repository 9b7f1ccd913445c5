import { createServerModuleRunner, isCSSRequest, type DevEnvironment } from 'vite'
import type { ModuleRunner } from 'vite/module-runner'
import { servableId } from '../ids.ts'

/** Runs views and data files. With no hot updates of its own, it runs a changed module again only when asked for it. */
export class Runner {
  readonly #runner: ModuleRunner

  constructor(environment: DevEnvironment) {
    // Node's own source maps have no effect once a tool, such as a test runner, has taken stack traces over.
    const isTaken = Error.prepareStackTrace && Error.prepareStackTrace.name !== 'ErrorPrepareStackTrace'
    const sourcemapInterceptor = isTaken ? 'prepareStackTrace' : 'node'
    this.#runner = createServerModuleRunner(environment, { hmr: false, sourcemapInterceptor })
  }

  import<Exports>(file: string): Promise<Exports> {
    return this.#runner.import(servableId(file))
  }

  /** The style sheets that a module which has run imports, at any depth, in the order that they ran. */
  stylesOf(file: string): string[] {
    const { evaluatedModules: modules } = this.#runner
    const seen = new Set<string>()
    const visit = (id: string): string[] => {
      if (seen.has(id)) return []
      seen.add(id)
      if (isCSSRequest(id)) return id.includes('?') ? [] : [id]
      return [...(modules.getModuleById(id)?.imports ?? [])].flatMap(visit)
    }
    return visit(servableId(file))
  }

  close(): Promise<void> {
    return this.#runner.close()
  }
}
