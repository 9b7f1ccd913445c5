import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { stripVTControlCharacters } from 'node:util'
import { expect, onTestFinished, test, vi } from 'vitest'
import { App, REPOSITORY } from './app.ts'
import { HOME, SITE, VIEWS } from './site.ts'

/** Starts Vitest on an application, and gives a function for what it has printed since the last call of `clear`. */
function startVitest(app, config, ...flags) {
  app.install('vitest', 'vite')
  app.write({ 'vite.config.js': `import cshtml from '${REPOSITORY}/src/index.ts'\nexport default ${config}` })
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST')))
  const command = [
    '--import',
    import.meta.resolve('tsx'),
    `${REPOSITORY}/node_modules/vitest/vitest.mjs`,
    '--configLoader=native',
    ...flags,
  ]
  const child = spawn(process.execPath, command, { cwd: app.root, env })
  const ended = once(child, 'close')
  onTestFinished(() => (child.kill(), ended))
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  return { ended, output: () => stripVTControlCharacters(output), clear: () => (output = '') }
}

const testOf = (view, body) =>
  `import { expect, test } from 'vitest'\nimport Page from './${view}'\ntest('it', () => { ${body} })`

test('Vitest renders a view, and shows the line of a view that throws', async () => {
  const app = new App({
    ...SITE,
    'throws.cshtml': '<p>\n</p>\n@{ throw new Exception("no"); }',
    'home.test.js': testOf(VIEWS.home, `expect(Page()).toBe('${HOME}')`),
    'throws.test.js': testOf('throws.cshtml', 'Page()'),
  })
  const { ended, output } = startVitest(app, '{ plugins: [cshtml()] }', '--run')
  await ended
  expect(output()).toMatch(/Tests +1 failed \| 1 passed/)
  expect(output()).toContain('throws.cshtml:3:')
})

test.each([
  ['one project', '{ plugins: [cshtml()] }'],
  ['a workspace', `{ test: { projects: [{ plugins: [cshtml()], test: { name: 'views' } }] } }`],
])(
  'watch mode reruns just the tests of the views that changed, in %s',
  async (_, config) => {
    const printing = (name) => [
      `${name}.test.js`,
      testOf(VIEWS[name], `process.stdout.write('${name}=' + Page() + ';')`),
    ]
    const app = new App({ ...SITE, ...Object.fromEntries(['home', 'help'].map(printing)) })
    const { output, clear } = startVitest(app, config, '--watch')
    const idle = () => expect.poll(output, { timeout: 90_000 }).toContain('Waiting for file changes')
    async function expectRerun(files, printed) {
      await idle()
      clear()
      const attempt = () => (app.write(files), expect.poll(output, { timeout: 15_000 }).toContain(printed))
      await vi.waitFor(attempt, { timeout: 90_000 })
      await idle()
      expect(new Set(output().match(/(home|help)=.*?;/g))).toEqual(new Set([printed]))
    }

    await expectRerun({ 'Views/Shared/_Price.cshtml': '@Prices.Twice(4)' }, 'home=<main><div>HOME8</div></main>;')
    await expectRerun({ 'Views/_ViewImports.cshtml': '@using Sale\n' }, 'home=<main><div>HOME7</div></main>;')
    await expectRerun({ 'Views/Help/_Inner.cshtml': 'near @RenderBody()' }, 'help=near help;')
  },
  300_000,
)
