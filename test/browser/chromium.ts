import { chromium } from 'playwright-core'
import { afterAll, expect, onTestFinished, test as anyTest } from 'vitest'
import { findChromium, NO_CHROMIUM } from './find-chromium.ts'

const executablePath = findChromium()
let launching

afterAll(async () => (await launching)?.close())

/** A test that needs Chromium. Without one it is skipped and says why, except in CI, where it fails. */
export function test(name, run) {
  anyTest(name, ({ skip }) => {
    if (executablePath) return run()
    if (process.env.CI) throw new Error(NO_CHROMIUM)
    console.warn(NO_CHROMIUM)
    skip(NO_CHROMIUM)
  })
}

/** A tab on `url`. Its `problems` are the uncaught errors, and `loads` counts its page loads. */
export async function visit(url) {
  const page = await (await (launching ??= chromium.launch({ executablePath }))).newPage()
  onTestFinished(() => page.close())
  const tab = {
    page,
    problems: [],
    loads: 0,
    /** Nothing while the page is reloading. */
    text: (selector = 'body') =>
      page
        .locator(selector)
        .first()
        .innerText({ timeout: 1000 })
        .catch(() => undefined),
  }
  page.on('pageerror', (error) => tab.problems.push(error))
  page.on('request', (request) => request.isNavigationRequest() && tab.loads++)
  await page.goto(url)
  return tab
}

/** As `visit`, once the page is listening for hot updates. */
export async function visitDev({ url, server }, path = '') {
  const tab = await visit(url + path)
  await expect.poll(() => server.ws.clients.size).toBeGreaterThan(0)
  return tab
}
