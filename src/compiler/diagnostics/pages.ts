import { define } from './define.ts'

export const invalidData = define(
  { code: 'invalid-data', about: "A page's data file cannot be read, or exports something of the wrong kind." },
  (message: string, help: string) => [message, help],
)

export const invalidRouteValues = define(
  { code: 'invalid-route-values', about: "An entry of a data file's `routes` does not give a page that can be built." },
  (values: string, template: string, cause: string) => [
    `The route values ${values} cannot be used for ${template}: ${cause}.`,
    'Change that entry of `routes`.',
  ],
)

export const routeTaken = define(
  { code: 'route-taken', about: 'Two pages, or a page and a static file, have the same route.' },
  (url: string, other: string) => [
    `The route ${url} is also that of ${other}.`,
    'Move or rename one of the two, or leave a view out with option `exclude`. Letter case does not tell routes apart.',
  ],
)

export const pageNotBuilt = define(
  { code: 'page-not-built', severity: 'warn', about: "A page's route needs values, and no data file lists them." },
  (template: string, dataFile: string) => [
    `This page is not built, as its route ${template} needs values.`,
    `Export them as \`routes\` from ${dataFile}.`,
  ],
)

export const invalidScopedCss = define(
  { code: 'invalid-scoped-css', about: 'A `.cshtml.css` file cannot be scoped to its view.' },
  (message: string, help: string) => [message, help],
)
