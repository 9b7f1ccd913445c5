import { format, resolveConfig } from 'prettier'
import { expect, test } from 'vitest'
import { diagnosticsPage } from './diagnostics.ts'
import { libraryPage } from './library.ts'

test.each([
  ['library', libraryPage],
  ['diagnostics', diagnosticsPage],
])('docs/%s.md is up to date (npm run docs writes it)', async (name, page) => {
  const text = await format(page(), { ...(await resolveConfig(`docs/${name}.md`)), parser: 'markdown' })
  await expect(text).toMatchFileSnapshot(`../../docs/${name}.md`)
})
