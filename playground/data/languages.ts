import type { PageRequest, RenderContext } from '../../src/index.ts'

/** Each page is built twice: in English, and in French under `/fr`. */
export const inEachLanguage = (pages: object[] = [{}]) => pages.flatMap((page) => [page, { ...page, culture: 'fr' }])

export const context = ({ route }: PageRequest): RenderContext => ({ culture: route.culture ? 'fr-FR' : 'en-IE' })
