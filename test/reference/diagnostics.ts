import { definitions } from '../../src/compiler/diagnostics/index.ts'

const table = (entries) =>
  [
    '| Code | Level | Meaning |',
    '| - | - | - |',
    ...entries
      .toSorted((a, b) => a.code.localeCompare(b.code, 'en'))
      .map(({ code, severity = 'error', about }) => `| \`${code}\` | ${severity} | ${about.replaceAll('|', '\\|')} |`),
  ].join('\n')

export const diagnosticsPage = () =>
  [
    '# Diagnostics',
    "Each message ends with its code. Option [`checks`](options.md#checks) changes a code's level.",
    '`npm run docs` writes this page from the definitions in `src/compiler/diagnostics/`.',
    '## Mistakes in the application',
    table(definitions.filter(({ group }) => !group)),
    '## Code that cannot run here',
    'These make up the group `unsupported`: ASP.NET may well run the code.',
    table(definitions.filter(({ group }) => group)),
  ].join('\n\n')
