import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { load } from '../harness/render.ts'
import { BUSY_SITE, contextFor, modelFor } from './busy-site.ts'

const { default: Page } = await load({ files: BUSY_SITE })
const { default: Plain } = await load({ files: BUSY_SITE, view: 'Views/Home/Plain.cshtml' })

const PRICES = { 'en-US': '1,234.50', 'de-DE': '1.234,50', 'de-CH': '1&#x2019;234.50' }

/** Lets a varying number of other renders go on. */
async function pause(turns) {
  if (turns % 7 === 0) await setImmediate()
  for (let turn = 0; turn < turns % 5; turn++) await undefined
}

function expectOwn(html, id) {
  const { culture } = contextFor(id)
  expect(html.match(/user\d+/g)).toEqual(Array(8).fill(`user${id}`))
  expect(html.match(/1\D+234\D50|1&#x2019;234.50/g)).toEqual(Array(5).fill(PRICES[culture]))
}

test("ten thousand interleaved renders never see each other's state, though a tenth of them throw", async () => {
  let [running, most] = [0, 0]
  const start = async (id) => {
    most = Math.max(most, ++running)
    let turns = id
    const model = modelFor(id, () => pause(turns++), id % 10 === 0)
    return Page.renderAsync(model, contextFor(id)).finally(() => running--)
  }
  const results = await Promise.allSettled(Array.from({ length: 10_000 }, (_, id) => start(id)))
  expect(most).toBe(10_000)
  results.forEach(({ value, reason }, id) =>
    id % 10 === 0 ? expect(reason.message).toBe(`user${id}`) : expectOwn(value, id),
  )
})

test('a render that waits lends nothing to one that does not', async () => {
  const seen = []
  const model = modelFor(1, async () => void (await setImmediate(), seen.push(Plain())))
  expectOwn(await Page.renderAsync(model, contextFor(1)), 1)
  expect(new Set(seen)).toEqual(new Set(['1,234.50|||0']))
})

test('a render that throws leaves nothing behind', async () => {
  const context = contextFor(1)
  await expect(Page.renderAsync(modelFor(1, setImmediate, true), context)).rejects.toThrow('user1')
  expect(() => Plain({ Fails: true }, context)).toThrow('plain')
  expect(context).toEqual(contextFor(1))
  expect(Plain()).toBe('1,234.50|||0')
  expectOwn(await Page.renderAsync(modelFor(3, setImmediate), contextFor(3)), 3)
})
