// npx tsx test/compare/markup.ts [SEED] [COUNT] [MUTATIONS]   compares random markup with ASP.NET
// Where ASP.NET renders a view we must give the same bytes, and where it fails so must we.
import fc from 'fast-check'
import { DEFAULT_VIEW } from '../harness/cases.ts'
import { render } from '../harness/render.ts'
import { withOracle } from '../recorder/oracle.ts'
import { createGenerator, MEMBERS } from './markup-generator.ts'

const [seed = 1, count = 1000, mutations = 0] = process.argv.slice(2).map(Number)
const BATCH = 40
const SEPARATOR = '¶'

function randomViews() {
  const [numbers] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat(2 ** 30 - 1))), { seed, numRuns: 1 })
  const { view, mutate } = createGenerator(() => numbers.next().value / 2 ** 30)
  return Array.from({ length: count }, (_, index) => {
    let text = view()
    for (let round = 0; round < mutations; round++) text = mutate(text)
    // The start and the end of a file have rules of their own, so each is left bare by turns.
    return index % 2 ? MEMBERS + text : `${text}\n${MEMBERS}`
  })
}

/** One page that renders each view in a layout, as asking about one view at a time is slow. */
function siteOf(views) {
  const files = {
    [DEFAULT_VIEW]: views.map((_, index) => `@await Html.PartialAsync("V${index}")`).join(SEPARATOR),
    'Views/Shared/Frame.cshtml': '@RenderBody()§@RenderSection("S", false)',
  }
  for (const [index, view] of views.entries()) files[`Views/Home/V${index}.cshtml`] = view
  return { files }
}

/** The HTML of each view, or its error. */
async function askAll(ask, views) {
  const { html, error } = await ask(siteOf(views))
  if (!error) return html.split(SEPARATOR).map((part) => ({ html: part }))
  if (views.length === 1) return [{ error }]
  const half = views.length >> 1
  return [...(await askAll(ask, views.slice(0, half))), ...(await askAll(ask, views.slice(half)))]
}

async function compare(ask) {
  const [rendered, refused] = [[], []]
  for (const view of randomViews()) {
    const { html, error } = await render(siteOf([view]))
    if (error) refused.push({ view, ours: error.message, isCrash: error.stage === 'crash' })
    else rendered.push({ view, ours: html })
  }
  const batches = refused.map((one) => [one])
  for (let start = 0; start < rendered.length; start += BATCH) batches.push(rendered.slice(start, start + BATCH))
  let different = 0
  for (const batch of batches) {
    const answers = await askAll(
      ask,
      batch.map(({ view }) => view),
    )
    for (const [index, { view, ours, isCrash }] of batch.entries()) {
      const { html, error } = answers[index]
      if (error ? isCrash === false : html === ours) continue
      different++
      console.log(JSON.stringify({ view: view.replace(MEMBERS, '…'), ours, aspnet: html ?? error.message }, null, 1))
    }
  }
  console.log({ rendered: rendered.length, refused: refused.length, different })
  if (different) process.exitCode = 1
}

await withOracle(compare)
