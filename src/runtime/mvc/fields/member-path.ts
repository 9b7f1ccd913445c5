import { memberOf } from '../../dotnet/core/members.ts'
import { isDictionary } from '../values.ts'

/** The value at a path such as `Town.Name`, or nothing. */
export const memberAt = (root: unknown, path: string): unknown =>
  path
    .split('.')
    .reduce(
      (value, name) =>
        isDictionary(value) ? value.get(name) : value == null || !name ? undefined : memberOf(Object(value), name),
      root,
    )
