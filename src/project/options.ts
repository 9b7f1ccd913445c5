export type CheckLevel = 'error' | 'warn' | 'off'

/** The plugin's options that decide what a view compiles to. */
export interface ProjectOptions {
  /** What `~/` means, from Vite's root. By default the folder that holds `Views`, `Pages` or `Areas`. */
  root?: string
  /** The layout of views that no `_ViewStart.cshtml` applies to. */
  defaultLayout?: string
  /** `unicode` leaves the letters of all scripts as they are. */
  encode?: 'ascii' | 'unicode'
  /** A `@using` namespace to the module that stands for it. */
  namespaces?: Record<string, string>
  /** Searched before ASP.NET's own: `/Features/{1}/{0}.cshtml`, with `{0}` the name, `{1}` the controller, `{2}` the area. */
  viewLocations?: string[]
  /** Conventional route templates, in order. */
  routes?: string[]
  /** A diagnostic's code, or the group `unsupported`, to how it is reported. */
  checks?: Record<string, CheckLevel>
}
