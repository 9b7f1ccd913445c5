import { createServerModuleRunner, type DevEnvironment } from 'vite'
import type { ModuleRunner } from 'vite/module-runner'

/** Runs views and data files. With no hot updates of its own, it runs a changed module again only when asked for it. */
export function createRunner(environment: DevEnvironment): ModuleRunner {
  // Node's own source maps have no effect once a tool, such as a test runner, has taken stack traces over.
  const isTaken = Error.prepareStackTrace && Error.prepareStackTrace.name !== 'ErrorPrepareStackTrace'
  return createServerModuleRunner(environment, {
    hmr: false,
    sourcemapInterceptor: isTaken ? 'prepareStackTrace' : 'node',
  })
}
