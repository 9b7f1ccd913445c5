// Random chains of layouts, whose sections and conditions are mostly, but not always, sound.
import fc from 'fast-check'

const FLAGS = ['A', 'B']
const NAMES = ['Head', 'Side', 'Foot']

/** Every model that the conditions can tell apart. */
export const MODELS = [false, true].flatMap((A) => [false, true].map((B) => ({ A, B })))

function dice(seed) {
  const rolls = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 500 })
  const chance = (share) => rolls.pop() < share * 10_000
  const pick = (...options) => options[rolls.pop() % options.length]
  return { chance, pick }
}

function statements({ chance, pick }) {
  const flag = () => `${pick('', '', '!')}Model.${pick(...FLAGS)}`
  const test = () => pick(flag, flag, flag, () => `${flag()} ${pick('&&', '||')} ${flag()}`)()
  const spell = (name) => (chance(0.15) ? name.toUpperCase() : name)
  const when = (condition, markup) => `@if (${condition}) {\n${markup}\n}`
  const sometimes = (share, markup) => {
    if (!chance(share)) return markup
    return chance(0.3) ? `${when(test(), markup)} else {\n${markup}\n}` : when(test(), markup)
  }
  const render = (name) =>
    pick(
      () => `@RenderSection("${spell(name)}", false)`,
      () => `@await RenderSectionAsync("${spell(name)}", required: false)`,
      () => `@RenderSection("${spell(name)}")`,
      () => `@RenderSection("${name}", (bool)${flag().replace('!', '')})`,
      () => when(`IsSectionDefined("${name}")`, `@RenderSection("${spell(name)}")`),
      () => `@(IsSectionDefined("${name}") ? RenderSection("${name}") : null)`,
      () => `@foreach (var name in new[] { "${name}", "Other" }) { @RenderSection(name, false) }`,
      () => `<i>@{ IgnoreSection("${name}"); }</i>`,
    )()
  const layout = (name, other) =>
    pick(
      () => `@{ Layout = ${name}; }`,
      () => `@{ Layout = ${name}; }`,
      () => `@{ Layout = ${name}; }`,
      () => `@{ Layout = ${test()} ? ${name} : ${other}; }`,
      () => `@{ string frame = ${other}; if (${test()}) { frame = ${name}; } Layout = frame; }`,
    )()
  return { test, spell, when, sometimes, render, layout }
}

/** The files of one application. */
export function generate(seed) {
  const { chance, pick } = dice(seed)
  const { test, spell, when, sometimes, render, layout } = statements({ chance, pick })
  const depth = pick(1, 1, 2, 2, 3)
  const define = (name, content) => sometimes(0.2, `@section ${spell(name)} {\n<b>${name}</b>\n${content}\n}`)
  const nameOf = (level) => (level > depth ? 'null' : `"_L${level}"`)
  const choose = (level) => layout(nameOf(level), pick(nameOf(level + 1), 'null', nameOf(level), '"_L1"', '"_Gone"'))
  const shuffled = (lines) =>
    lines
      .flatMap((line) => (chance(0.02) ? [line, line] : [line]))
      .reduce((done, line) => done.toSpliced(pick(...done.keys(), done.length), 0, line), [])
  const file = (first, lines) => `${[first, ...shuffled(lines)].join('\n')}\n`

  const isStarted = chance(0.5)
  const page = NAMES.filter(() => chance(0.6)).map((name) => define(name, ''))
  if (chance(0.1)) page.push(when(test(), 'return;'))
  if (chance(0.15)) page.push(sometimes(0.6, `@await Html.PartialAsync("${pick('_Part', '_Part', '_Gone')}")`))
  const files = {
    'Views/Home/Index.cshtml': file(isStarted && chance(0.8) ? '' : choose(1), [...page, '<p>page</p>']),
    'Views/Shared/_Part.cshtml': pick('<i>part</i>\n', '<i>part</i>\n', `${sometimes(0.5, '@RenderBody()')}\n`),
    ...(isStarted && { 'Views/_ViewStart.cshtml': `${choose(1)}\n` }),
  }
  for (let level = 1; level <= depth; level++) {
    const isMiddle = level < depth
    const uses = NAMES.filter(() => chance(0.94)).map((name) =>
      isMiddle && chance(0.6) ? define(name, render(name)) : sometimes(0.12, render(name)),
    )
    const body = chance(0.92) ? sometimes(0.15, '@RenderBody()') : pick('', '<i>@{ IgnoreBody(); }</i>')
    files[`Views/Shared/_L${level}.cshtml`] = file(isMiddle ? choose(level + 1) : '', [
      ...uses,
      body,
      `<p>${level}</p>`,
    ])
  }
  return files
}
