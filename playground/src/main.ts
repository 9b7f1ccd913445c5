import { renderPage } from './pages.ts'

let render = renderPage
const basket = new Map<string, number>()

function show(): void {
  document.body.innerHTML = render(new URL(location.href), basket)
}

function followLink(event: MouseEvent, link: HTMLAnchorElement): void {
  if (link.origin !== location.origin || event.ctrlKey || event.metaKey) return
  event.preventDefault()
  history.pushState(null, '', link.href)
  show()
}

document.addEventListener('click', (event) => {
  const target = (event.target as Element).closest<HTMLElement>('a, [data-add]')
  if (target instanceof HTMLAnchorElement) followLink(event, target)
  else if (target?.dataset.add) {
    basket.set(target.dataset.add, (basket.get(target.dataset.add) ?? 0) + 1)
    show()
  }
})
addEventListener('popstate', show)
show()

// Edit a view, a layout or a class: the page changes, and the basket stays.
import.meta.hot?.accept('./pages.ts', (updated) => {
  if (!updated) return
  render = updated.renderPage
  show()
})
