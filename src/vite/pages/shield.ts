import { randomBytes } from 'node:crypto'
import type { Session } from '../session.ts'

/** Put into the name of a tag, an attribute or a variable, it hides that from Vite. It is taken out again last of all. */
export const SHIELD: string = `cshtml${randomBytes(6).toString('hex')}-`

export const unshield = (html: string): string => html.replaceAll(SHIELD, '')

/** `%NAME%` stands for an environment variable only where a view of the page spells it out. Vite's own markers never do. */
export async function shieldPlaceholders(session: Session, html: string, view: string | undefined): Promise<string> {
  const { env, envPrefix = 'VITE_', define = {} } = session.config
  const isVariable = (name: string): boolean =>
    name in env || `import.meta.env.${name}` in define || [envPrefix].flat().some((prefix) => name.startsWith(prefix))
  const project = await session.project()
  const isWritten = (name: string): boolean =>
    !!view && project.load(view).dependencies.some((file) => session.files.read(file)?.text.includes(`%${name}%`))
  return html
    .replace(/%(?=([^\s%]+)%)/g, (sign, name: string) => (isVariable(name) && !isWritten(name) ? sign + SHIELD : sign))
    .replaceAll('__VITE_', `__${SHIELD}VITE_`)
}
