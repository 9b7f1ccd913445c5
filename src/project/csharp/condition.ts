const TOKEN = /'[^']*'|[=!<>]=|[()!<>]|[^\s'()=!<>]+/g

/** An MSBuild `Condition`. One that needs more than comparisons of text and `Exists` is false. */
export function holds(condition: string, expand: (text: string) => string, exists: (path: string) => boolean): boolean {
  const tokens = expandOutsideQuotes(condition, expand).match(TOKEN) ?? []
  let at = 0
  const take = (word: string): boolean => tokens[at]?.toLowerCase() === word && ++at > 0
  const value = (): string => expand((tokens[at++] ?? '').replaceAll("'", '')).trim()

  function either(): boolean {
    let result = both()
    while (take('or')) result = both() || result
    return result
  }

  function both(): boolean {
    let result = test()
    while (take('and')) result = test() && result
    return result
  }

  function test(): boolean {
    if (take('!')) return !test()
    if (take('(')) return closed(either())
    if (take('exists') && take('(')) return closed(exists(value()))
    const left = value().toLowerCase()
    if (take('==')) return left === value().toLowerCase()
    if (take('!=')) return left !== value().toLowerCase()
    return left === 'true'
  }

  const closed = (result: boolean): boolean => take(')') && result

  return either() && at === tokens.length
}

const expandOutsideQuotes = (condition: string, expand: (text: string) => string): string =>
  condition.replace(/'[^']*'|\$\(\w+\)/g, (part) => (part.startsWith("'") ? part : `'${expand(part)}'`))
