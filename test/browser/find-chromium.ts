import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

export const NO_CHROMIUM =
  'No Chromium was found. Run `npx playwright-core install chromium`, or set CHROMIUM_PATH to one.'

export function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome']
  return [
    process.env.CHROMIUM_PATH,
    chromium.executablePath(),
    ...process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:/Program Files/Google/Chrome/Application/chrome.exe',
  ].find((path) => path && existsSync(path))
}
