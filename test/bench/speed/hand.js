// The yardstick: concatenation by hand, with ASP.NET's encoding and no check on the data.
const NEEDS_ENCODING = /[^ !#-%(-*,-;=?-~]/
const entity = (point) =>
  ({ 34: '&quot;', 38: '&amp;', 60: '&lt;', 62: '&gt;' })[point] ?? `&#x${point.toString(16).toUpperCase()};`
const ENTITIES = Array.from({ length: 128 }, (_, code) =>
  NEEDS_ENCODING.test(String.fromCharCode(code)) ? entity(code) : '',
)

function e(text) {
  if (!NEEDS_ENCODING.test(text)) return text
  let html = ''
  let done = 0
  for (let at = 0; at < text.length; at++) {
    const found = ENTITIES[text.charCodeAt(at)] ?? entity(text.charCodeAt(at))
    if (!found) continue
    html += text.slice(done, at) + found
    done = at + 1
  }
  return html + text.slice(done)
}

// Not template literals, which are slower.
const nav = (n) => '<nav><a href="' + e(n.home) + '">' + e(n.site) + '</a><span>' + e(n.user) + '</span></nav>'

// prettier-ignore
const layout = (m, { head, body, scripts }) =>
  '<!DOCTYPE html><html lang="en"><head><title>' + e(m.title) + '</title>' + head + '</head><body>' + nav(m.nav) + '<main>' + body +
  '</main><footer>' + e(m.footer) + '</footer>' + scripts + '</body></html>'

const page = (m, body) =>
  layout(m, {
    head: '<meta name="description" content="' + e(m.description) + '">',
    body,
    scripts: '<script src="' + e(m.script) + '"></script>',
  })

// prettier-ignore
const row = (r) =>
  '<tr class="' + (r.active ? 'on' : 'off') + '"><td>' + r.id + '</td><td>' + e(r.name) + '</td><td>' + e(r.city) + '</td><td>' + e(r.note) +
  '</td><td>' + r.qty + '</td><td>' + r.total + '</td></tr>'

// prettier-ignore
const card = (p) =>
  '<article class="card"><h2><a href="' + e(p.url) + '">' + e(p.name) + '</a></h2><p>' + e(p.blurb) + '</p><i>' + e(p.maker) + '</i><b>' +
  p.price + '</b></article>'

export const small = (m) => page(m, '<h1>' + e(m.heading) + '</h1><p>' + e(m.intro) + '</p><b>' + m.unread + '</b>')

export function table(m) {
  let html = '<table><tbody>'
  for (const each of m.rows) html += row(each)
  return page(m, html + '</tbody></table>')
}

export function partials(m) {
  let html = '<section>'
  for (const each of m.products) html += card(each)
  return page(m, html + '</section>')
}
