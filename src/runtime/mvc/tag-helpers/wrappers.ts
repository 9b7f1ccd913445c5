import { invalidOperation } from '../../dotnet/core/exception.ts'
import { andThen } from '../../dotnet/core/task.ts'
import type { Rendered, View } from '../../view/view.ts'
import { setHtml } from '../html/content-builder.ts'
import { matchesEnvironment } from '../request/environment.ts'
import { suppressOutput, type Output } from './element.ts'

interface EnvironmentHelper {
  ViewContext: View
  Names?: string | null
  Include?: string | null
  Exclude?: string | null
}

export function processEnvironment({ ViewContext, Names, Include, Exclude }: EnvironmentHelper, output: Output): void {
  output.TagName = null
  if (!matchesEnvironment(ViewContext, Names, Include, Exclude)) suppressOutput(output)
}

/** For `partial` and `vc:` elements, whose content the build has turned into a function. */
export function replaceElement(output: Output, content: () => Rendered): unknown {
  output.TagName = null
  return andThen(content(), (html) => setHtml(output.Content, html))
}

export function missingPartial(name: string): never {
  throw invalidOperation(`The partial view '${name}' was not found.`)
}
