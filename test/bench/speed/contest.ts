import { fork } from 'node:child_process'
import { once } from 'node:events'

/** Starts an engine. `path` is a module that exports the workloads, or a folder for a peer's files. */
export async function startContestant(name, path) {
  const env = { ...process.env, NODE_ENV: 'production', TZ: 'UTC' }
  const child = fork(new URL('contestant.js', import.meta.url), [name, path], { env, execArgv: [] })
  child.on('exit', (code) => code && process.exit(code))
  await once(child, 'message')
  const ask = async (message) => (child.send(message), (await once(child, 'message'))[0])
  return {
    name,
    html: (workload) => ask({ workload }),
    time: (workload, ms) => ask({ workload, ms }),
    stop: () => child.disconnect(),
  }
}
