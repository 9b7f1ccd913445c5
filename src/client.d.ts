declare module '*.cshtml' {
  const Page: import('vite-plugin-cshtml').View
  export default Page
  export const sections: import('vite-plugin-cshtml').Sections
  /** Every layout that this view can end up in, nearest first, from the application's root. */
  export const layouts: string[]
}
