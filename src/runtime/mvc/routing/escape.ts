import { percentEncode } from '../../dotnet/web/percent-encoding.ts'
import { urlEncode } from '../../dotnet/web/text-encoders.ts'

const PLAIN = /^[\w.-]*$/

/** A value for a path or a query. Most need no change. */
export const escapeUrl = (text: string): string => (PLAIN.test(text) ? text : urlEncode(text))

/** A request's path as it goes into a URL. What is escaped already stays. */
export const escapePath = (path: string): string => percentEncode(path, /%(?![\da-f]{2})|[^\w!$-/:;=@~]+/gi)
