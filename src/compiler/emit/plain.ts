/** Each function that also knows .NET values, and the smaller one that does for a page with none. */
const PLAIN: Record<string, string> = {
  'view/output/encode:toHtml': 'view/output/encode:plainToHtml',
  'view/output/attributes:attribute': 'view/output/attributes:plainAttribute',
  'dotnet/core/data:lateMember': 'dotnet/core/plain:absentKey',
  'dotnet/core/elements:elementsOf': 'dotnet/core/plain:plainElements',
  'dotnet/core/primitives:readBool': 'dotnet/core/in-place:checkBool',
}

const MAKE_NO_VALUE = ['view/output/encode:encode', 'view/output/encode:wholeToHtml', 'view/view:takeBody']

/** Whether code that uses just this export of the runtime has no .NET value. */
export const keepsPlain = (module: string, name: string): boolean =>
  `${module}:${name}` in PLAIN || MAKE_NO_VALUE.includes(`${module}:${name}`)

export const plainExport = (module: string, name: string): string[] =>
  PLAIN[`${module}:${name}`]?.split(':') ?? [module, name]
