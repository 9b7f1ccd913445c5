// Reads case files. docs/contributing.md describes their form.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const CASES = fileURLToPath(new URL('../cases', import.meta.url))
export const DEFAULT_VIEW = 'Views/Home/Index.cshtml'

const ASPNET_ONLY = 'aspnet:'

/** Every case file at or under the paths. */
export function findCaseFiles(paths = [CASES]) {
  const under = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.txt'))
  return paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? under(path)
          .map((name) => join(path, name))
          .sort()
      : [path],
  )
}

/** The cases in a text. A text with no `===` line is one case. */
export function parseCases(text) {
  const [head, ...parts] = (/^=== /m.test(text) ? text : `=== view\n${text}`).split(/^=== (.*)\n/m)
  const common = parseFiles(head).named
  const cases = pairs(parts).map(([heading, body]) => parseCase(heading, body, common))
  const repeated = cases.find(({ name }, at) => cases.findIndex((other) => other.name === name) < at)
  if (repeated) throw new Error(`Two cases are named "${repeated.name}"`)
  return cases
}

function parseCase(heading, body, common) {
  const [, name, json = '{}'] = /^(.*?)(?: (\{".*\}))?$/.exec(heading)
  const options = { view: DEFAULT_VIEW, ...JSON.parse(json) }
  const { first, named } = parseFiles(body)
  const {
    'model.json': model,
    'context.json': context,
    ...files
  } = { ...common, ...(first && { [options.view]: first }), ...named }
  if (options.crlf) for (const path in files) files[path] = files[path].replaceAll('\n', '\r\n')
  if (options.noFinalNewline) files[options.view] = files[options.view].replace(/\r?\n$/, '')
  return {
    name,
    ...options,
    ...splitBySide(files),
    model: model && JSON.parse(model),
    context: context && JSON.parse(context),
  }
}

function parseFiles(text) {
  const [first, ...parts] = text.split(/^--- (\S.*)\n/m)
  const tidy = (body) => (body.trim() ? body.replace(/\n*$/, '\n') : '')
  return { first: tidy(first), named: Object.fromEntries(pairs(parts).map(([path, body]) => [path, tidy(body)])) }
}

const pairs = (list) => Array.from({ length: list.length / 2 }, (_, at) => list.slice(2 * at, 2 * at + 2))

function splitBySide(all) {
  const [files, standIns] = [{}, {}]
  for (const [path, text] of Object.entries(all)) {
    if (path.startsWith(ASPNET_ONLY)) standIns[path.slice(ASPNET_ONLY.length)] = text
    else files[path] = text
  }
  return { files, aspnetFiles: { ...files, ...standIns } }
}

/** What ASP.NET is asked for a case. */
export function requestOf({ files, aspnetFiles = files, view = DEFAULT_VIEW, model, context, partial, time }) {
  return { files: aspnetFiles, view, model, context, partial, time }
}

export const fingerprint = (testCase) =>
  createHash('sha256')
    .update(JSON.stringify(requestOf(testCase)))
    .digest('hex')
    .slice(0, 8)

export const recordPath = (caseFile) => caseFile.replace(/\.txt$/, '.json')

/** The cases of one file, each with its recorded result as `expected`, unless it changed since. */
export function loadCases(caseFile) {
  const records = existsSync(recordPath(caseFile)) ? JSON.parse(readFileSync(recordPath(caseFile), 'utf8')) : {}
  return parseCases(readFileSync(caseFile, 'utf8')).map((testCase) => {
    const record = records[testCase.name]
    return { ...testCase, expected: record?.of === fingerprint(testCase) ? record : undefined }
  })
}
