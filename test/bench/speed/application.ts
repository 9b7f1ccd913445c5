import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { parseCases } from '../../harness/cases.ts'
import { layOut } from '../lay-out.ts'

export const WORKLOADS = ['small', 'table', 'partials', 'orders', 'form']

export const viewOf = (workload) => `Views/Home/${workload}.cshtml`

export const [{ files: TYPED }] = parseCases(readFileSync(new URL('workloads.txt', import.meta.url), 'utf8'))

/** The same views with no classes, reading the keys as the data has them. */
export const withoutTypes = (files) =>
  Object.fromEntries(
    Object.entries(files)
      .filter(([path]) => !path.endsWith('.cs'))
      .map(([path, text]) => [
        path,
        text
          .replace(/^@(using|model) .+\n/gm, '')
          .replace(/(?<=\b(Model|r)\.)[A-Z]/g, (letter) => letter.toLowerCase()),
      ]),
  )

export const exporting = (workloads) =>
  workloads.map((name) => `export { default as ${name} } from './${viewOf(name)}'\n`).join('')

function buildWith(cshtml, files, options) {
  const root = layOut(files)
  const config = { root, configFile: false, logLevel: 'error', plugins: [cshtml({ types: false })], build: options }
  return build(config).then(({ output }) => ({
    code: output[0].code,
    modules: output[0].modules,
    path: join(root, 'dist', output[0].fileName),
  }))
}

/** The path of what `vite build --ssr` makes of `entry.js`. */
export const serverBundle = async (cshtml, files) => (await buildWith(cshtml, files, { ssr: 'entry.js' })).path

/** What `vite build` makes of one view for the browser, the runtime's exports in it, and its size when gzipped. */
export async function browserBundle(cshtml, files, view) {
  const entry = `export { default } from './${view}'`
  const rolldownOptions = { input: 'entry.js', preserveEntrySignatures: 'strict' }
  const { code, modules } = await buildWith(cshtml, { ...files, 'entry.js': entry }, { rolldownOptions })
  const functions = Object.entries(modules).flatMap(([id, { renderedExports }]) =>
    id.includes('/runtime/')
      ? renderedExports.map((name) => `${id.split('/runtime/')[1].replace(/\.\w+$/, '')}:${name}`)
      : [],
  )
  return { code, functions, bytes: gzipSync(code, { level: 9 }).length }
}
