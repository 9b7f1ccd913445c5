#!/usr/bin/env node
import { createRequire } from 'node:module'
import { cac } from 'cac'
import type { CheckFlags } from './check/index.ts'
import { UsageError } from './usage.ts'

const { version } = createRequire(import.meta.url)('vite-plugin-cshtml/package.json') as { version: string }

// Each command is imported when it is called, so that none waits for another's libraries. It gives the exit code.
const cli = cac('cshtml').help().version(version)

cli
  .command('check [folder]', 'Check every view under a folder')
  .option('--format <name>', 'text, json or github', { default: 'text' })
  .option('--unsupported', 'Also list the code that only .NET can run')
  .option('--watch', 'Check again after each change')
  .action(async (folder: string | undefined, flags: CheckFlags) =>
    (await import('./check/index.ts')).check(folder, flags),
  )

async function run(): Promise<number> {
  const { args, options } = cli.parse(process.argv, { run: false })
  if (options.help || options.version) return 0
  if (!cli.matchedCommand) throw new UsageError(args.length ? `There is no command '${args[0]}'.` : 'Name a command.')
  return (await cli.runMatchedCommand()) as number
}

try {
  process.exitCode = await run()
} catch (error) {
  if (!(error instanceof UsageError) && (error as Error).name !== 'CACError') throw error
  console.error(`cshtml: ${(error as Error).message}\nSee 'cshtml --help'.`)
  process.exitCode = 2
}
