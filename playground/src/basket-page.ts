import { teas } from '../data/teas.ts'
import BasketLines from '../Views/Shop/_BasketLines.cshtml'
import { readBasket } from './basket.ts'

const basket = readBasket()
const lines = teas.filter(({ id }) => basket[id]).map((tea) => ({ tea, quantity: basket[tea.id] }))

document.querySelector('#lines')!.innerHTML = BasketLines({ lines }, { culture: document.documentElement.lang })
import.meta.hot?.accept()
