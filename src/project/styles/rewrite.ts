import { createRequire } from 'node:module'
import type * as Postcss from 'postcss'
import type selectorParser from 'postcss-selector-parser'
import type { Diagnostic } from '../../compiler/diagnostics/define.ts'
import { invalidScopedCss } from '../../compiler/diagnostics/pages.ts'
import type { StoredFile } from '../files/store.ts'

// Few projects need these, and binding a view cannot wait for an import().
const load = createRequire(import.meta.url)

const COMMENT = /"[^"]*"|'[^']*'|\/\*[^]*?\*\//g
const PSEUDO_ELEMENT = /^(::|:(before|after|first-line|first-letter)$)/i

export interface Rewritten {
  css: string
  fault?: Diagnostic
}

/** Limits a style sheet to the elements that have the attribute `scope`, with the same edits as .NET's build makes. */
export function rewriteCss(file: StoredFile, scope: string): Rewritten {
  if (file.fault) return { css: '', fault: file.fault }
  const postcss = load('postcss') as typeof Postcss
  try {
    const root = postcss.parse(file.text, { map: false })
    root.walkAtRules(/^import$/i, (rule) => {
      throw rule.error('@import is not allowed in a scoped style sheet, as the order of the files is not fixed')
    })
    root.walkRules((rule) => void (isScoped(rule) && scopeRule(rule, scope)))
    scopeAnimations(root, scope)
    return { css: root.toString() }
  } catch (error) {
    if (!(error instanceof postcss.CssSyntaxError)) throw error
    const start = error.input?.offset ?? 0
    const help = error.reason.startsWith('@import') ? 'Link the other file from the layout.' : 'Mend the CSS.'
    return { css: '', fault: { ...invalidScopedCss(`${error.reason}.`, help), at: { file, start, end: start + 1 } } }
  }
}

/** .NET does not know nesting: it takes the first block inside a rule for a declaration, and scopes the others. */
function isScoped(rule: Postcss.Rule): boolean {
  const parent = rule.parent as Postcss.Rule | Postcss.AtRule
  if (parent.type === 'rule') return parent.nodes.find((node) => 'nodes' in node) !== rule
  return parent.type !== 'atrule' || !/keyframes$/i.test(parent.name)
}

function scopeRule(rule: Postcss.Rule, scope: string): void {
  const parser = load('postcss-selector-parser') as typeof selectorParser
  const text = rule.raws.selector?.raw ?? rule.selector
  let selectors: selectorParser.Selector[]
  try {
    selectors = parser().astSync(
      text.replace(COMMENT, (found) => (found[0] === '/' ? ' '.repeat(found.length) : found)),
    ).nodes
  } catch (error) {
    throw rule.error((error as Error).message.replace(/\.$/, ''))
  }
  const edits = selectors.flatMap(({ nodes }) => editsOf(nodes, `[${scope}]`))
  rule.selector = edits.reduceRight(
    (edited, [at, length, added]) => edited.slice(0, at) + added + edited.slice(at + length),
    text,
  )
  delete rule.raws.selector
}

type Edit = [at: number, removed: number, added: string]

/** The attribute goes on the last element before `::deep`, or else on the last of all, before its pseudo-element. */
function editsOf(nodes: selectorParser.Node[], attribute: string): Edit[] {
  const isCombinator = ({ type }: selectorParser.Node): boolean => type === 'combinator'
  const deep = nodes.findIndex(({ value }, at) => value === '::deep' && (at === 0 || isCombinator(nodes[at - 1])))
  const outer = deep < 0 ? nodes : nodes.slice(0, deep)
  const own = outer.slice(0, outer.findLastIndex((node) => !isCombinator(node)) + 1)
  const compound = own.slice(own.findLastIndex(isCombinator) + 1)
  const removal: Edit[] = deep < 0 ? [] : [[nodes[deep].sourceIndex, '::deep'.length, compound.length ? '' : attribute]]
  if (!compound.length) return removal
  const pseudo = compound.find(({ type, value }) => type === 'pseudo' && PSEUDO_ELEMENT.test(value))
  const last = compound.at(-1)!
  return [[pseudo?.sourceIndex ?? last.sourceIndex + String(last).trim().length, 0, attribute], ...removal]
}

function scopeAnimations(root: Postcss.Root, scope: string): void {
  const names = new Set<string>()
  root.walkAtRules('keyframes', (rule) => {
    names.add(rule.params)
    rule.params += `-${scope}`
  })
  root.walkDecls(/^animation(-name)?$/, (declaration) => {
    const words = /"[^"]*"|'[^']*'|\([^)]*\)|[^\s,("']+/g
    declaration.value = declaration.value.replace(words, (word) => (names.has(word) ? `${word}-${scope}` : word))
  })
}
