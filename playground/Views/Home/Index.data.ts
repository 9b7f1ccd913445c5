import { inEachLanguage } from '../../data/languages.ts'
import { teas } from '../../data/teas.ts'

export { context } from '../../data/languages.ts'
export const routes = inEachLanguage()
export default teas
