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
  const recklessness = pick(0.1, 0.3, 1)
  return { chance, pick, risks: (share) => chance(share * recklessness) }
}

function statements({ chance, pick, risks }) {
  const flag = () => `${pick('', '', '!')}Model.${pick(...FLAGS)}`
  const test = () => pick(flag, flag, flag, () => `${flag()} ${pick('&&', '||')} ${flag()}`)()
  const spell = (name) => (chance(0.15) ? name.toUpperCase() : name)
  const when = (condition, markup) => `@if (${condition}) {\n${markup}\n}`
  const sometimes = (share, markup) => {
    if (risks(share)) return when(test(), markup)
    if (!chance(0.15)) return markup
    const condition = test()
    return `${when(condition, markup)}${pick(' else {', `\n@if (!(${condition})) {`)}\n${markup}\n}`
  }
  const render = (name) =>
    pick(
      () => `@RenderSection("${spell(name)}", false)`,
      () => `@await RenderSectionAsync("${spell(name)}", required: false)`,
      () => `@RenderSection("${spell(name)}"${risks(1) ? '' : ', false'})`,
      () => `@RenderSection("${name}", ${risks(1) ? `(bool)Model.${pick(...FLAGS)}` : 'false'})`,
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
  const { chance, pick, risks } = dice(seed)
  const { test, spell, when, sometimes, render, layout } = statements({ chance, pick, risks })
  const depth = pick(1, 1, 2, 2, 3)
  const define = (name, content) => sometimes(0.2, `@section ${spell(name)} {\n<b>${name}</b>\n${content}\n}`)
  const nameOf = (level) => (level > depth ? 'null' : `"_L${level}"`)
  const choose = (level) =>
    layout(nameOf(level), risks(0.5) ? pick('"_L1"', '"_Gone"') : pick(nameOf(level + 1), 'null'))
  const shuffled = (lines) =>
    lines
      .flatMap((line) => (risks(0.03) ? [line, line] : [line]))
      .reduce((done, line) => done.toSpliced(pick(...done.keys(), done.length), 0, line), [])
  const file = (first, lines) => `${[first, ...shuffled(lines)].join('\n')}\n`

  const isStarted = chance(0.5)
  const page = NAMES.filter(() => chance(0.6)).map((name) => define(name, ''))
  if (chance(0.1)) page.push(when(test(), 'return;'))
  if (risks(0.3)) page.push(sometimes(0.6, `@await Html.PartialAsync("${pick('_Part', '_Part', '_Gone')}")`))
  const files = {
    'Views/Home/Index.cshtml': file(isStarted && chance(0.8) ? '' : choose(1), [...page, '<p>page</p>']),
    'Views/Shared/_Part.cshtml': pick('<i>part</i>\n', '<i>part</i>\n', `${sometimes(0.5, '@RenderBody()')}\n`),
    ...(isStarted && { 'Views/_ViewStart.cshtml': `${choose(1)}\n` }),
  }
  for (let level = 1; level <= depth; level++) {
    const isMiddle = level < depth
    const uses = NAMES.filter(() => !risks(0.08)).map((name) =>
      isMiddle && chance(0.6) ? define(name, render(name)) : sometimes(0.12, render(name)),
    )
    const body = !risks(0.15) ? sometimes(0.15, '@RenderBody()') : pick('', '<i>@{ IgnoreBody(); }</i>')
    files[`Views/Shared/_L${level}.cshtml`] = file(isMiddle ? choose(level + 1) : '', [
      ...uses,
      body,
      `<p>${level}</p>`,
    ])
  }
  return files
}
