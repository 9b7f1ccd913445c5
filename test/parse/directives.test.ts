import { expect, test } from 'vitest'
import { show, viewOf } from './show.ts'

test('directives are collected, and leave no text', () => {
  const view = viewOf(`@page "{id:int}"
@model Dictionary<string,
  (int A, B[])>?
@inject global::A.B<C> D; // why
@using static A.B
@addTagHelper "*, App"
@tagHelperPrefix th:
<p>`)
  expect(view.page.route).toBe('{id:int}')
  expect(show(view.model)).toBe('(nullableType (namedType Dictionary [string (tupleType [(int A) (arrayType B 1)])]))')
  expect(show(view.injects)).toBe('[((namedType (namedType global A) B [C]) D)]')
  expect(show(view.usings)).toBe('[(isStatic (namedType A B))]')
  expect(show(view.tagHelpers)).toBe('[(addTagHelper *, App) (tagHelperPrefix th:)]')
  expect(show(view.body)).toBe('[(tag p >)]')
})

test.each([
  ['"./a.css"', '[]'],
  ["a from './a.css';", '[(default a)]'],
  ['a, * as b from "./a.css"', '[(default a) (* b)]'],
  ['{\n  default as a, $b as b, type C, type,\n} from "./a.css"', '[(default a) ($b b) (C C isType) (type type)]'],
  ['type { A as B } from "./a.css"', '[(A B isType)]'],
  ['type from "./a.css"', '[(default type)]'],
])('@import %j', (rest, bindings) => {
  const { imports, body } = viewOf(`@import ${rest}\n`)
  expect([imports[0].specifier.value, show(imports[0].bindings), body]).toEqual(['./a.css', bindings, []])
})

test.each(['@import a', '<style>\n@import "a.css";', '@Sections.First(a)'])(
  '%j is an expression, as in ASP.NET',
  (text) => {
    expect(viewOf(text).body.map(({ kind }) => kind)).toContain('output')
  },
)

test.each(['  @Sections\n.A(@<text>a</text>)\n  .B(@:b\n)\n', '@{ Sections.A(@<text>a</text>).B(@:b\n); }'])(
  '%j is a chain',
  (text) => {
    expect(show(viewOf(text).body)).toBe('[(sectionChain [(A [(text a)]) (B [(text b\n)])])]')
  },
)

test('in a view with helpers, page is a name', () => {
  expect(show(viewOf('@helper A(Page page) { @page.B }').helpers)).toBe(
    '[(A [(Page page)] [(output (member page B))])]',
  )
})
