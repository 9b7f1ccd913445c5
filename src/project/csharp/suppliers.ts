import { isRazorLibrary } from './settings.ts'
import type { Solution } from './solution.ts'

const IDENTITY_UI = 'Microsoft.AspNetCore.Identity.UI'
const HAS_VIEWS = /\b(UI|Themes?|Cms|Manager|Views|OrchardCore)\b/i
const HAS_NONE = /^(Microsoft\.AspNetCore\.(?!Identity\.UI)|jQuery|AspNetCore\.HealthChecks|Swashbuckle)/i

/** What may give an application views that are not in its source, given the paths in play. */
export function supplierOf({ projects, absent }: Solution, paths = ''): string | undefined {
  if (isRazorLibrary(projects[0])) return 'the application that loads this library'
  if (absent.length) return `the project ${absent[0]}, which was not found`
  const found = projects
    .flatMap(({ packages }) => packages)
    .filter((name) => HAS_VIEWS.test(name) && !HAS_NONE.test(name))
    .find((name) => name !== IDENTITY_UI || /\/Areas\/Identity\b/i.test(paths))
  return found && `the package ${found}`
}
