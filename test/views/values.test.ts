import { describe, expect, test } from 'vitest'
import { CASES, loadCases } from '../harness/cases.ts'
import { render } from '../harness/render.ts'
import { INDEX } from './project.ts'

const codeOf = ({ modules }) => [...modules.values()].join()

describe('a page that only reads its model', () => {
  const classes = { 'Shop.cs': 'public record Item(string Name, int Count); public record Shop(List<Item> Items);' }
  const view = '@model Shop\n@Model.Items.Count:@foreach (var item in Model.Items) {<b>@item.Name @item.Count</b>}'
  const shop = (items) => render({ files: { ...classes, [INDEX]: view }, model: { items } })

  test('makes no object for it', async () => {
    const [reading] = loadCases(`${CASES}/project/in-place.txt`)
    const rendered = await render(reading)
    expect(rendered.html).toBe(reading.expected.html)
    expect(codeOf(rendered)).not.toContain('dotnet/core/instance')
  })

  test('takes any iterable as a list, even one that can be read only once', async () => {
    const items = [{ name: 'a', count: 2n }]
    for (const given of [items, new Set(items), items.values()]) expect((await shop(given)).html).toBe('1:<b>a 2</b>')
  })

  test.each([
    ['text', "Expected a list, not 'text'"],
    [{}, 'Expected a list'],
    [[new Map()], 'Expected Item'],
    [[{ name: 1 }], "Expected string, not '1'"],
    [[{ count: 1.5 }], "Expected int, not '1.5'"],
  ])('refuses %j as its list', async (items, message) => {
    expect((await shop(items)).error.message).toContain(message)
  })
})

describe('a page with no .NET value', () => {
  const view = '@foreach (var item in Model.items) {<b id="@item">@item</b>}'
  const both = async (items) => {
    const [plain, full] = await Promise.all(
      [view, `@{ var unused = 1m; }${view}`].map((text) => render({ files: { [INDEX]: text }, model: { items } })),
    )
    expect([plain, full].map((each) => codeOf(each).includes('plainToHtml'))).toEqual([true, false])
    return [plain, full].map(({ html, error }) => html ?? error.message)
  }

  test.each([
    [['<', 1, -1.5, 1e21, 2n, true, false, null, new Date(0)]],
    ['a<😀'],
    [{ a: 1, b: '&' }],
    [new Map([[1, true]])],
    [[{}]],
    [[[]]],
  ])('writes items #%# as any other page does', async (items) => {
    const [plain, full] = await both(items)
    expect(plain).toBe(full)
  })
})
