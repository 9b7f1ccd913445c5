const UNSAFE = /[^\w!$(-*,\-.;@~]+/g
const NEEDS_ESCAPE = /[^\w!$(-*,\-.;@~]/

const percent = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('')

/** ASP.NET's `UrlEncoder`. */
export const escapeUrl = (text: string): string => (NEEDS_ESCAPE.test(text) ? text.replace(UNSAFE, percent) : text)

/** A request's path as it goes into a URL. What is escaped already stays. */
export const escapePath = (path: string): string => path.replace(/%(?![\da-f]{2})|[^\w!$-/:;=@~]+/gi, percent)
