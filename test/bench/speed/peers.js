// The workloads in other engines, each set up as for production. Every function gives `{ small, table, partials }`.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const CELLS = ['id', 'name', 'city', 'note', 'qty', 'total']

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]))

function save(folder, files) {
  mkdirSync(folder, { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
}

async function pug(folder) {
  const { default: engine } = await import('pug')
  save(folder, {
    'layout.pug': `doctype html
mixin nav(n)
  nav
    a(href=n.home)= n.site
    span= n.user
mixin card(p)
  article.card
    h2: a(href=p.url)= p.name
    p= p.blurb
    i= p.maker
    b= p.price
html(lang="en")
  head
    title= title
    block head
  body
    +nav(nav)
    main
      block body
    footer= footer
    block scripts`,
  })
  const bodies = {
    small: ['h1= heading', 'p= intro', 'b= unread'],
    table: [
      'table: tbody',
      '  each r in rows',
      "    tr(class=r.active ? 'on' : 'off')",
      ...CELLS.map((key) => `      td= r.${key}`),
    ],
    partials: ['section', '  each p in products', '    +card(p)'],
  }
  const start =
    'extends layout\nblock head\n  meta(name="description" content=description)\nblock scripts\n  script(src=script)\nblock body'
  return mapValues(bodies, (lines, name) =>
    engine.compile([start, ...lines].join('\n  '), { filename: join(folder, `${name}.pug`), compileDebug: false }),
  )
}

/** The markup in a language that is HTML with holes. `m` is the model, and `call` writes a partial. */
function markup({ value, attribute, each, call, slot }) {
  const tag = (name, code) => `<${name}>${value(code)}</${name}>`
  const row = `<tr class=${attribute("r.active ? 'on' : 'off'")}>${CELLS.map((key) => tag('td', `r.${key}`)).join('')}</tr>`
  return {
    head: `<meta name="description" content=${attribute('m.description')}>`,
    scripts: `<script src=${attribute('m.script')}></script>`,
    parts: {
      Nav: `<nav><a href=${attribute('m.home')}>${value('m.site')}</a>${tag('span', 'm.user')}</nav>`,
      Card: `<article class="card"><h2><a href=${attribute('m.url')}>${value('m.name')}</a></h2>${tag('p', 'm.blurb')}${tag('i', 'm.maker')}${tag('b', 'm.price')}</article>`,
      Layout: `<html lang="en"><head>${tag('title', 'm.title')}${slot('head')}</head><body>${call('Nav', 'm.nav')}<main>${slot('body')}</main>${tag('footer', 'm.footer')}${slot('scripts')}</body></html>`,
    },
    bodies: {
      small: tag('h1', 'm.heading') + tag('p', 'm.intro') + tag('b', 'm.unread'),
      table: `<table><tbody>${each('m.rows', 'r', row)}</tbody></table>`,
      partials: `<section>${each('m.products', 'p', call('Card', 'p'))}</section>`,
    },
  }
}

async function eta() {
  const engine = new (await import('eta')).Eta({ varName: 'm', cache: true })
  const { head, scripts, parts, bodies } = markup({
    value: (code) => `<%= ${code} %>`,
    attribute: (code) => `"<%= ${code} %>"`,
    each: (list, item, body) => `<% for (const ${item} of ${list}) { %>${body}<% } %>`,
    call: (name, model) => `<%~ include('@${name}', ${model}) %>`,
    slot: (name) => (name === 'body' ? '<%~ m.body %>' : `<%~ block('${name}') %>`),
  })
  for (const [name, text] of Object.entries({ ...parts, Layout: `<!DOCTYPE html>${parts.Layout}` }))
    engine.loadTemplate(`@${name}`, text)
  const blocks = Object.entries({ head, scripts }).map(
    ([name, text]) => `<% block('${name}', () => { %>${text}<% }) %>`,
  )
  return mapValues(bodies, (body, name) => {
    const id = `@${name}`
    engine.loadTemplate(id, `<% layout('@Layout') %>${blocks.join('')}${body}`)
    return (model) => engine.render(id, model)
  })
}

async function svelte(folder) {
  const [{ compile }, { render }] = await Promise.all([import('svelte/compiler'), import('svelte/server')])
  const { head, scripts, parts, bodies } = markup({
    value: (code) => `{${code}}`,
    attribute: (code) => `{${code}}`,
    each: (list, item, body) => `{#each ${list} as ${item}}${body}{/each}`,
    call: (name, model) => `<${name} m={${model}} />`,
    slot: (name) => `{@render ${name}()}`,
  })
  const snippets = (body) =>
    Object.entries({ head, body, scripts }).map(([name, text]) => `{#snippet ${name}()}${text}{/snippet}`)
  const pages = mapValues(bodies, (body) => `{@html '<!DOCTYPE html>'}<Layout {m}>${snippets(body).join('')}</Layout>`)
  for (const [name, text] of Object.entries({ ...parts, ...pages })) {
    const imports = Object.keys(parts).flatMap((part) =>
      text.includes(`<${part} `) ? `import ${part} from './${part}.mjs';` : [],
    )
    const source = `<script>${imports.join('')} let { m, head, body, scripts } = $props()</script>${text}`
    const { code } = compile(source, { generate: 'server' }).js
    save(folder, { [`${name}.mjs`]: code.replace('svelte/internal/server', (id) => import.meta.resolve(id)) })
  }
  const modules = {}
  for (const name in pages) modules[name] = await import(pathToFileURL(join(folder, `${name}.mjs`)))
  return mapValues(
    modules,
    ({ default: Page }) =>
      (m) =>
        render(Page, { props: { m } }).body,
  )
}

export const PEERS = { pug, svelte, eta }
