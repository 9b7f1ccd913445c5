import { toLower, toUpper } from '../text/casing.ts'

/** A word starts with a letter and ends at white space, punctuation or a symbol. An apostrophe starts a new part of it. */
const WORD = /(\p{L})([^\p{Z}\p{Cc}\p{Cf}\p{P}\p{S}]*)((?:'[^\p{Z}\p{Cc}\p{Cf}\p{P}\p{S}]*)*)/gu

const TITLE_DIGRAPHS = 'ǅǈǋǲ'

export const toTitleCase = (text: string, culture: string): string =>
  text.replace(WORD, (_, first: string, rest: string, afterApostrophe: string) => {
    const initial =
      [...TITLE_DIGRAPHS].find((each) => each.toLowerCase() === first.toLowerCase()) ?? toUpper(first, culture)
    const stem = /\p{Ll}/u.test(first + rest) ? toLower(rest, culture) : rest
    const isDutchIj = /^nl\b/.test(culture) && /^ij/i.test(first + rest)
    return initial + (isDutchIj ? `J${stem.slice(1)}` : stem) + toLower(afterApostrophe, culture)
  })
