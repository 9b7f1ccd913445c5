import { expect, test } from 'vitest'
import { openProject, ROOT } from '../harness/render.ts'
import { filesOf, INDEX, LAYOUT, loadAll, short, START } from './project.ts'

const SHOP = 'Views/Shop/Index.cshtml'
const MENU = 'Views/Shared/_Menu.cshtml'
const PRICE = 'public static class Price { public static string Of(int n) => "$" + n; }'

function open() {
  const files = {
    ...START,
    [INDEX]: 'home',
    [SHOP]: '@Price.Of(1)',
    [LAYOUT]: '@RenderBody() @await Html.PartialAsync("_Menu")',
    [MENU]: 'menu',
    'Price.cs': PRICE,
  }
  const project = openProject({ files })
  for (const view of [INDEX, SHOP]) loadAll(project, view)
  function save(path, text) {
    if (text === undefined) delete files[path]
    else files[path] = text
    return filesOf(project.update(`${ROOT}/${path}`).map(short))
  }
  return { project, save }
}

test.each([
  ['a view', INDEX, 'edited', [INDEX]],
  ['a partial', MENU, 'edited', [MENU]],
  ['a save that changes nothing', MENU, 'menu', []],
  ['a method', 'Price.cs', PRICE.replace('$', '£'), ['Price.cs']],
  ['a new class that nothing uses', 'Other.cs', 'class Other {}', []],
  ['a new view that nothing names', 'Views/Shop/_Other.cshtml', 'other', []],
  ['a nearer partial', 'Views/Shop/_Menu.cshtml', 'near', [SHOP]],
  ['a new _ViewStart', 'Views/Home/_ViewStart.cshtml', '@{ Layout = null; }', [INDEX]],
  ['a layout that requires a section', LAYOUT, '@RenderSection("A")', [INDEX, LAYOUT, SHOP]],
  ['a deleted partial', MENU, undefined, [INDEX, LAYOUT, MENU, SHOP]],
])('%s makes only what it changes stale', (_, path, text, stale) => expect(open().save(path, text)).toEqual(stale))

test('an edit binds only the edited view again', () => {
  const { project, save } = open()
  const bound = () => [INDEX, LAYOUT].map((view) => project.describe(`${ROOT}/${view}`).bound)
  const [page, layout] = bound()
  save(LAYOUT, '@RenderBody()')
  expect(bound().map((each) => [page, layout].includes(each))).toEqual([true, false])
})

test('mending either file clears a mistake', () => {
  const { project, save } = open()
  const codes = () => project.load(`${ROOT}/${INDEX}`).diagnostics.map(({ code }) => code)
  save(LAYOUT, '@RenderBody() @RenderSection("A")')
  expect(codes()).toEqual(['missing-section'])
  expect(save(INDEX, '@section A {a}')).toEqual([INDEX])
  expect(codes()).toEqual([])
})

test('a page depends on every file that it was made from', () => {
  const { dependencies } = open().project.load(`${ROOT}/${SHOP}`)
  expect(dependencies.map(short).sort()).toEqual(['Price.cs', LAYOUT, MENU, SHOP, 'Views/_ViewStart.cshtml'])
})

test('C# that no view reaches is not served', () => {
  const { project } = open()
  const unit = loadAll(project, SHOP).find((id) => id.startsWith('Price.cs'))
  const files = { [INDEX]: 'home', 'Price.cs': PRICE }
  expect(() => openProject({ files }).load(`${ROOT}/${unit}`)).toThrow('No view uses')
})

test('the usings of a file that was not edited see what the others now declare', () => {
  const files = {
    [INDEX]: '@Price.Of(1)',
    'Price.cs':
      'using Money; using static Signs; public static class Price { public static string Of(int n) => Sign + Round.Up(n); }',
    'Signs.cs': 'public static class Signs { }',
  }
  const project = openProject({ files })
  const codes = () => project.load(`${ROOT}/${INDEX}`).diagnostics.map(({ code }) => code)
  expect(codes()).toEqual(['member-cannot-run'])
  files['Signs.cs'] = `public static class Signs { public const string Sign = "$"; }
namespace Money { public static class Round { public static int Up(int n) => n; } }`
  project.update(`${ROOT}/Signs.cs`)
  expect(codes()).toEqual([])
})
