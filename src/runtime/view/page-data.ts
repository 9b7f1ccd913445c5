import { unbox } from '../dotnet/core/boxed.ts'
import { propertiesOf } from '../dotnet/core/members.ts'
import { TYPE, type RuntimeType } from '../dotnet/core/type.ts'
import { copyViewData, ViewData, viewDataOf } from './view-data.ts'
import type { View } from './view.ts'

/** `PageData` and `Page` of Web Pages: values by name, in any letter case, and by position. */
interface PageData {
  [TYPE]: RuntimeType<PageData>
  values: ViewData
}

declare module './view-data.ts' {
  interface ViewData {
    pageData?: PageData
  }
}

const getItem = ({ values }: PageData, key: unknown): unknown => values.get(String(unbox(key)))

const setItem = ({ values }: PageData, key: unknown, item: unknown): void => values.set(String(unbox(key)), item)

const pageDataType: RuntimeType<PageData> = {
  name: 'System.Web.WebPages.PageDataDictionary`1',
  getItem,
  setItem,
  getMember: getItem,
  setMember: setItem,
}

export const pageDataOf = (view: View): PageData =>
  (viewDataOf(view).pageData ??= { [TYPE]: pageDataType, values: new ViewData() })

/** The data of the view that `RenderPage` calls: each argument by position, and the members of the first by name. */
export function withPageData(caller: View, args: unknown[] | null): ViewData {
  const values = copyViewData(pageDataOf(caller).values)
  const [first] = args ?? []
  if (typeof first === 'object' && first && !Array.isArray(first))
    for (const [name, value] of first instanceof Map ? first : propertiesOf(first)) values.set(name, value)
  args?.forEach((value, position) => values.set(String(position), value))
  return Object.assign(copyViewData(viewDataOf(caller)), { pageData: { [TYPE]: pageDataType, values } })
}
