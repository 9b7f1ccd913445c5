import Basket from '../Views/Shop/Basket.cshtml'
import Home from '../Views/Home/Index.cshtml'
import Shop from '../Views/Shop/Index.cshtml'
import { teas } from './teas.ts'

/** Does a controller's job: chooses the view, and gives it a model. */
export function renderPage({ pathname: path, searchParams }: URL, basket: Map<string, number>): string {
  const lines = teas.filter(({ id }) => basket.has(id)).map((tea) => ({ tea, quantity: basket.get(tea.id) }))
  const count = [...basket.values()].reduce((sum, quantity) => sum + quantity, 0)
  const context = { path, query: Object.fromEntries(searchParams), viewData: { BasketCount: count } }
  if (path === '/Shop') return Shop(teas, context)
  if (path === '/Shop/Basket') return Basket({ lines }, context)
  return Home(teas, context)
}
