import { settled, andThen, type Task } from '../../dotnet/core/task.ts'
import { TYPE, type RuntimeType } from '../../dotnet/core/type.ts'
import { toHtml } from './encode.ts'
import { HTML_CONTENT } from './html.ts'

/** The result of calling a template. It runs each time it is written. */
export class HelperResult {
  readonly [TYPE] = helperResultType
  readonly render: () => Task<string>

  constructor(render: () => Task<string>) {
    this.render = render
  }
}

export const helperResultType: RuntimeType<HelperResult> = {
  name: 'Microsoft.AspNetCore.Mvc.Razor.HelperResult',
  bases: [HTML_CONTENT],
  html: ({ render }) => settled(render()),
}

export const helperResult = (render: () => Task<string>): HelperResult => new HelperResult(render)

/** What a `@helper` gives. As in MVC 5, its text is its HTML. */
export const helperOutput = (render: () => Task<string>): HelperResult =>
  Object.assign(helperResult(render), { [TYPE]: { ...helperResultType, text: helperResultType.html } })

/** The templates that were written, each with its offset in the HTML around it. */
export type Deferred = [offset: number, result: HelperResult][]

/** What `@value` writes now. As in ASP.NET, a template runs only once the view has ended. */
export function writeOrDefer(value: unknown, html: string, deferred: Deferred): string {
  if (!(value instanceof HelperResult)) return toHtml(value)
  deferred.push([html.length, value])
  return ''
}

export function withDeferred(html: string, deferred: Deferred): Task<string> {
  let done: Task<string> = ''
  let from = 0
  for (const [offset, { render }] of deferred) {
    const before = html.slice(from, (from = offset))
    done = andThen(done, (head) => andThen(render(), (rendered) => head + before + rendered))
  }
  return andThen(done, (head) => head + html.slice(from))
}
