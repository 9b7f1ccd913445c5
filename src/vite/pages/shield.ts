import { randomBytes } from 'node:crypto'

/** Put before an attribute's name or inside `%NAME%`, it hides that from Vite. It is taken out again last of all. */
export const SHIELD: string = `cshtml${randomBytes(6).toString('hex')}-`

export const unshield = (html: string): string => html.replaceAll(SHIELD, '')
