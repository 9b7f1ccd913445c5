type Formatter<T> = (value: T, format?: string | null, provider?: unknown) => string

/** The `text` of a class that implements `IFormattable`. */
export const formattableText =
  <T>(plain: (value: T) => string, formatted: Formatter<T>): Formatter<T> =>
  (value, format, provider) =>
    format === undefined ? plain(value) : formatted(value, format, provider ?? null)
