// The package as users get it. These tests install from the npm registry.
import { exec, execFileSync } from 'node:child_process'
import { cpSync, existsSync, readFileSync, readdirSync, symlinkSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { App, REPOSITORY, temporaryFolder } from '../vite/app.ts'
import { HOME, SITE, VIEWS } from '../vite/site.ts'

const TIMEOUT = 900_000
const { devDependencies } = JSON.parse(readFileSync(`${REPOSITORY}/package.json`, 'utf8'))

/** Gives what a command prints, or throws with it. */
async function run(command, cwd) {
  // npm passes the settings of this run down, and one of them names this repository as the project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name)),
  )
  const { stdout } = await promisify(exec)(command, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout.trim()
}

/** A copy of the working tree, so that building it disturbs no other test. */
function checkout() {
  const folder = temporaryFolder()
  const listed = execFileSync('git', ['ls-files', '-z', '-co', '--exclude-standard', ':!test'], {
    cwd: REPOSITORY,
    encoding: 'utf8',
  })
  for (const path of listed.split('\0'))
    if (path && existsSync(`${REPOSITORY}/${path}`)) cpSync(`${REPOSITORY}/${path}`, `${folder}/${path}`)
  return folder
}

async function install(source) {
  const app = new App({
    ...SITE,
    'vite.config.js': `import cshtml from 'vite-plugin-cshtml'\nexport default { plugins: [cshtml()] }`,
    'main.ts': `import Page from './${VIEWS.home}'\nconsole.log(Page() satisfies string)`,
  })
  await run(`npm install --prefer-offline --no-audit --no-fund "${source}" "vite@${devDependencies.vite}"`, app.root)
  return app
}

async function buildAndRun({ root }) {
  await run('npx vite build --ssr main.ts', root)
  return run('node dist/main.js', root)
}

const SERVE = `import { createServer } from 'vite'
  const server = await createServer({ server: { middlewareMode: true, ws: false, watch: null } })
  await server.ssrLoadModule('/main.ts').finally(() => server.close())`

test(
  'the packed package is well formed, and works in a build, under the dev server and with tsc',
  { timeout: TIMEOUT },
  async () => {
    const source = checkout()
    symlinkSync(`${REPOSITORY}/node_modules`, `${source}/node_modules`, 'junction')
    const tarball = `${source}/${(await run('npm pack --silent', source)).split('\n').at(-1)}`
    await run(`npx publint --strict "${tarball}"`, REPOSITORY)
    await run(`npx attw --profile esm-only "${tarball}"`, REPOSITORY)

    // The bundler's own passes must leave the faster forms of `.config/` alone.
    const chunks = readdirSync(`${source}/dist`).filter((name) => name.endsWith('.js'))
    const bundle = chunks.map((name) => readFileSync(`${source}/dist/${name}`, 'utf8')).join('')
    for (const form of ['{...null,', '...{', 'span$.end', 'flatMap$(', '= last$(', 'let at$'])
      expect(bundle.includes(form), form).toBe(true)

    const app = await install(tarball)
    expect(await buildAndRun(app)).toBe(HOME)
    app.write({ 'serve.js': SERVE })
    expect(await run('node serve.js', app.root)).toContain(HOME)

    const typeChecking = [
      { types: ['vite-plugin-cshtml/client'] },
      { rootDirs: ['.', '.cshtml'], allowArbitraryExtensions: true },
    ]
    for (const options of typeChecking) {
      const compilerOptions = { module: 'preserve', strict: true, noEmit: true, skipLibCheck: true, ...options }
      const wrong = `import Page from './${VIEWS.home}'\n// @ts-expect-error\nPage(null, { culture: 1 })`
      app.write({
        'wrong.ts': wrong,
        'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.ts', 'wrong.ts'] }),
      })
      expect(await run(`npx tsc -p "${app.root}"`, REPOSITORY)).toBe('')
    }
  },
)

test('the package works when installed from a git URL', { timeout: TIMEOUT }, async () => {
  const source = checkout()
  await run(
    'git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -q --no-gpg-sign -m Test',
    source,
  )
  expect(await buildAndRun(await install(`git+${pathToFileURL(source)}`))).toBe(HOME)
})
