import { argumentNull } from '../dotnet/core/errors.ts'
import { invalidOperation } from '../dotnet/core/exception.ts'
import type { View } from './view.ts'

export function viewNotFound(caller: View, what: string, name: string | null | undefined): never {
  if (name == null) throw argumentNull('partialViewName')
  throw invalidOperation(
    `The ${what} '${name}', named in '${caller.path}', was not found. ` +
      'A name computed while rendering must lead to a view that the build found for it.',
  )
}
