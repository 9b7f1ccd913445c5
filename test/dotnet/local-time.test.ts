// ASP.NET's recorded results are all in UTC, and it has no JavaScript dates.
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { DEFAULT_VIEW } from '../harness/cases.ts'
import { load } from '../harness/render.ts'

beforeAll(() => vi.stubEnv('TZ', 'America/New_York'))
afterAll(() => vi.unstubAllEnvs())

const render = async (view, model) => (await load({ files: { [DEFAULT_VIEW]: view } })).default(model)

const SUMMER = new Date('2024-07-01T02:30:00Z')

test('an untyped Date has the members of a local DateTime', async () => {
  const view = '@Model.At.Day @Model.At.Kind @Model.At.AddMonths(6).ToString("yyyy-MM-dd HH:mm z") @($"{Model.At:d}")'
  expect(await render(view, { At: SUMMER })).toBe('30 Local 2024-12-30 22:30 -5 6/30/2024')
})

test('untyped Dates subtract to a TimeSpan', async () => {
  const model = { Start: SUMMER, End: new Date('2024-07-03T14:30:00Z') }
  expect(await render('@((Model.End - Model.Start).TotalDays)', model)).toBe('2.5')
})

test('a Date or a string with an offset is read as local time', async () => {
  const view = '@model DateTime[]\n@foreach (var date in Model) {<i>@date.ToString("o")</i>}'
  const html = await render(view, [SUMMER, '2024-01-01T00:00:00+01:00'])
  expect(html).toBe('<i>2024-06-30T22:30:00.0000000-04:00</i><i>2023-12-31T18:00:00.0000000-05:00</i>')
})

test('an hour that the clocks repeat is taken as standard time', async () => {
  const view = '@(new DateTime(2024, 11, 3, 1, 30, 0).ToUniversalTime().ToString("HH:mm"))'
  expect(await render(view)).toBe('06:30')
})

test('a JavaScript function gets a Date for a DateTime', async () => {
  const model = { iso: (date) => date.toISOString() }
  expect(await render('@Model.iso(new DateTime(2024, 6, 30, 22, 30, 0))', model)).toBe(SUMMER.toISOString())
})

test('an invalid Date is an error', async () => {
  await expect(render('@model DateTime\n@Model', new Date(NaN))).rejects.toThrow(
    "Expected DateTime, not 'Invalid Date'",
  )
})

test("a culture that a view assigns does not reach the next render's", async () => {
  const { default: page } = await load({
    files: { [DEFAULT_VIEW]: '@(1.5)@{ System.Globalization.CultureInfo.CurrentCulture = new("de-DE"); } @(1.5)' },
  })
  expect([page(), page()]).toEqual(['1.5 1,5', '1.5 1,5'])
})
