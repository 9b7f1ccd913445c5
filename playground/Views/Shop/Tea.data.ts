import type { PageRequest } from '../../../src/index.ts'
import { inEachLanguage } from '../../data/languages.ts'
import { teas } from '../../data/teas.ts'

export { context } from '../../data/languages.ts'
export const routes = inEachLanguage(teas.map(({ id }) => ({ id })))
export default ({ route }: PageRequest) => ({
  tea: teas.find(({ id }) => id === route.id),
  others: teas.filter(({ id }) => id !== route.id),
})
