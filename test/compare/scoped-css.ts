// Records what `dotnet run` serves for scoped-css-site.ts: npx tsx test/compare/scoped-css.ts
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { FILES, PATHS } from './scoped-css-site.ts'

const ARGUMENTS = [
  'run',
  '-p:UseSharedCompilation=false',
  '-e',
  'ASPNETCORE_ENVIRONMENT=Development',
  '--urls',
  'http://127.0.0.1:0',
]

async function ask(cwd, paths) {
  const dotnet = spawn('dotnet', ARGUMENTS, { cwd, stdio: ['ignore', 'pipe', 'inherit'] })
  let output = ''
  const url = await new Promise((resolve, reject) => {
    dotnet.stdout.on('data', (text) => {
      const found = /listening on: (\S+)/.exec((output += text))
      if (found) resolve(found[1])
    })
    dotnet.on('exit', () => reject(new Error(output)))
  })
  try {
    return Object.fromEntries(
      await Promise.all(paths.map(async (path) => [path, await (await fetch(url + path)).text()])),
    )
  } finally {
    dotnet.kill()
    await once(dotnet, 'exit')
  }
}

const folder = mkdtempSync(join(tmpdir(), 'cshtml-scoped-'))
try {
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  const record = {}
  for (const [name, paths] of Object.entries(PATHS)) record[name] = await ask(join(folder, name), paths)
  writeFileSync(new URL('scoped-css.json', import.meta.url), `${JSON.stringify(record, null, 2)}\n`)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
