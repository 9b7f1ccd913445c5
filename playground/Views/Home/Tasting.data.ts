import { inEachLanguage } from '../../data/languages.ts'

export { context } from '../../data/languages.ts'
export const routes = inEachLanguage()
export default {}
