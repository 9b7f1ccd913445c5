/** The number of pouches, by tea. */
export const readBasket = (): Record<string, number> => JSON.parse(sessionStorage.getItem('basket') ?? '{}')

export function addToBasket(id: string): void {
  const basket = readBasket()
  sessionStorage.setItem('basket', JSON.stringify({ ...basket, [id]: (basket[id] ?? 0) + 1 }))
}
