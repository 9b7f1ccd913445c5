import { execFileSync, spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { requestOf } from '../harness/cases.ts'

const SOURCE = fileURLToPath(new URL('oracle', import.meta.url))

/** Builds in the temporary folder, once for each version of the source. */
function build() {
  const hash = createHash('sha256')
  for (const name of readdirSync(SOURCE).filter((other) => /\.cs(proj)?$/.test(other)))
    hash.update(readFileSync(join(SOURCE, name)))
  const folder = join(tmpdir(), `cshtml-oracle-${hash.digest('hex').slice(0, 12)}`)
  const program = join(folder, 'out', 'Oracle.dll')
  if (existsSync(program)) return program
  cpSync(SOURCE, folder, { recursive: true })
  try {
    const command = ['build', '-c', 'Release', '-o', 'out', '-v', 'quiet', '--disable-build-servers']
    execFileSync('dotnet', command, { cwd: folder, stdio: ['ignore', 2, 2] })
  } catch (cause) {
    throw new Error('Asking ASP.NET needs the .NET 10 SDK: https://dot.net/download', { cause })
  }
  return program
}

/** A view that writes without end must not take the machine's memory. */
const ENVIRONMENT = { TZ: 'UTC', DOTNET_GCHeapHardLimit: '0x60000000' }

/**
 * Starts ASP.NET Core, and gives `use` a function from a case to its result. Await one answer before the next.
 * An answer that takes more than `patience` milliseconds stops it.
 */
export async function withOracle(use, { patience } = {}) {
  const env = { ...process.env, ...ENVIRONMENT }
  const child = spawn('dotnet', [build()], { stdio: ['pipe', 'pipe', patience ? 'ignore' : 'inherit'], env })
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  try {
    return await use(async (testCase) => {
      child.stdin.write(`${JSON.stringify(requestOf(testCase))}\n`)
      const timer = patience && setTimeout(() => child.kill('SIGKILL'), patience)
      const { value, done } = await lines.next()
      clearTimeout(timer)
      if (done) throw new OracleStopped('ASP.NET stopped: does the view recurse without end?')
      return JSON.parse(value)
    })
  } finally {
    child.stdin.end()
  }
}

export class OracleStopped extends Error {}
