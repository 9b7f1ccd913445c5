// Lets `npm start` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

if (!existsSync('node_modules/vitest')) execSync('npm ci --include=dev --no-audit --no-fund', { stdio: 'inherit' })
