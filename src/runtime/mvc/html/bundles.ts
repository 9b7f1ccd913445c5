import { formatComposite } from '../../dotnet/text/composite.ts'
import { encode } from '../../view/output/encode.ts'
import { service } from '../../view/services.ts'
import type { View } from '../../view/view.ts'
import { sameName } from '../caseless.ts'
import { contentUrl } from '../routing/content-url.ts'

/** MVC 5's `Scripts.Render`, as in a debug build: a tag for each file. A path that names no bundle is a file. */
export function bundleTags(view: View, format: string, paths: string[]): string {
  const bundles = Object.entries(service(view, 'Bundles', 'BundleCollection') as Record<string, string[]>)
  const files = paths.flatMap((path) => bundles.find(([name]) => sameName(name, path))?.[1] ?? path)
  return [...new Set(files)]
    .map((file) => `${formatComposite(null, format, [encode(contentUrl(view, file))])}\n`)
    .join('')
}
