import { thread } from '../../dotnet/core/ambient.ts'
import { toText } from '../../dotnet/core/text.ts'
import { stringWriter } from '../../dotnet/text/writers.ts'
import { htmlEncoder } from '../../dotnet/web/text-encoders.ts'

/** The `html` of a class that implements `IHtmlContent.WriteTo`. */
export const writtenBy =
  <T>(writeTo: (self: T, writer: unknown, encoder: unknown) => unknown) =>
  (self: T): string => {
    const writer = stringWriter()
    writeTo(self, writer, htmlEncoder(!!thread.ambient.unencoded))
    return toText(writer)
  }
