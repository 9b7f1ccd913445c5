import type { PageRequest } from '../../../src/index.ts'
import { inEachLanguage } from '../../data/languages.ts'
import { teas } from '../../data/teas.ts'

const kinds = [...new Set(teas.map(({ kind }) => kind))]

export { context } from '../../data/languages.ts'
export const routes = inEachLanguage([{}, ...kinds.map((id) => ({ id }))])
export default ({ route }: PageRequest) => ({ teas, chosen: route.id })
