import { html, Html } from './html.ts'
import type { Entry } from './inventory.ts'
import { SHELL_STYLE } from './styles.ts'

export interface Shell {
  /** Of the application. */
  name: string
  script: string
  list: Html
  chosen?: { entry: Entry; url: string; details: Html }
}

const WIDTHS = { Phone: '390px', Tablet: '820px', Full: '100%' }

/** The document of `/__views`. */
export function shellOf({ name, script, list, chosen }: Shell): string {
  const widths = Object.entries(WIDTHS).map(
    ([label, width]) =>
      html`<label
        ><input type="radio" name="width" value="${width}" ${label === 'Full' && html` checked`} />${label}</label
      >`,
  )
  const heading = chosen
    ? html`<h1 id="heading">
        <span class="tag kind">${chosen.entry.kind}</span><span class="path">${chosen.entry.path.slice(1)}</span
        ><a href="${chosen.url}" target="_blank">Open ↗</a>
      </h1>`
    : html`<h1 id="heading"><span class="path">There is no such view. Choose one from the list.</span></h1>`
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${name} · Views</title>
        <link rel="icon" href="data:," />
        <style>
          ${new Html(SHELL_STYLE)}
        </style>
        <script type="module" src="${script}"></script>
      </head>
      <body>
        <div class="side">
          <header><span class="logo">@</span><b>${name}</b></header>
          <input id="filter" type="search" placeholder="Filter views" aria-label="Filter views" autocomplete="off" />
          ${list}
        </div>
        <header class="bar">
          ${heading}
          <div class="widths" role="radiogroup" aria-label="Width">${widths}</div>
        </header>
        <main><iframe id="frame" title="The chosen view" src="${chosen?.url ?? 'about:blank'}"></iframe></main>
        ${chosen?.details ?? html`<aside id="details"></aside>`}
      </body>
    </html>`.text
}
