import { addToBasket, readBasket } from './basket.ts'

function showCount(): void {
  const count = Object.values(readBasket()).reduce((sum, quantity) => sum + quantity, 0)
  document.querySelector('.count')!.textContent = String(count)
}

document.addEventListener('click', ({ target }) => {
  const id = (target as HTMLElement).dataset.add
  if (id) addToBasket(id)
  showCount()
})
showCount()
