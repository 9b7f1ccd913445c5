import { TYPE, type RuntimeType } from '../dotnet/core/type.ts'
import type { ViewData } from './view-data.ts'

interface ViewBag {
  [TYPE]: RuntimeType<ViewBag>
  data: ViewData
}

const viewBagType: RuntimeType<ViewBag> = {
  name: 'Microsoft.AspNetCore.Mvc.ViewFeatures.DynamicViewData',
  getMember: ({ data }, name) => data.get(name),
  setMember: ({ data }, name, item) => data.set(name, item),
}

/** `ViewBag` as a value. `ViewBag.Name` needs none. */
export const viewBag = (data: ViewData): ViewBag => ({ [TYPE]: viewBagType, data })
