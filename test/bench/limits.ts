// How the time and memory of compiling grow with each awkward shape of view.
// npm run bench:limits -- [--only TEXT]
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { openProject } from '../harness/render.ts'
import { modulesOf } from '../robustness/compile-fault.ts'
import { heapUsed } from './heap.ts'
import { NESTINGS, SHAPES } from './shapes.ts'

const { values: flags } = parseArgs({ options: { only: { type: 'string', default: '' } } })

const PARTS = [50, 500, 5000]
/** No view is a hundred times as deep as a usual one and within the limit, so these come as near as they can. */
const DEPTHS = [2, 24, 240]
/** Linear is 10, and quadratic 100. */
const MOST_GROWTH = 25

function compile(testCase) {
  const project = openProject(testCase)
  for (const { diagnostics, map } of modulesOf(testCase, project)) {
    if (diagnostics.length > 0) throw new Error(diagnostics[0].message)
    map()
  }
  return project
}

/** The least CPU time of three runs, and the heap that the compiled project keeps. */
function measure(testCase) {
  const [projects, heaps] = [[], []]
  const times = [1, 2, 3].map(() => {
    heaps.push(heapUsed())
    const start = process.cpuUsage()
    projects.push(compile(testCase))
    const { user, system } = process.cpuUsage(start)
    return (user + system) / 1000
  })
  return { ms: Math.min(...times), kilobytes: (heapUsed() - heaps[1]) / 1024 / (projects.length - 1) }
}

function run() {
  const rows = [
    ...Object.entries(SHAPES).map(([name, make]) => [name, PARTS.map(make)]),
    ...Object.entries(NESTINGS).map(([name, make]) => [`nested ${name}`, DEPTHS.map(make)]),
  ].filter(([name]) => name.includes(flags.only))
  console.log(`${cpus().length} cores of ${cpus()[0].model}; Node ${process.version}`)
  console.log(
    ['shape'.padEnd(30), 'ms at 1', '10', '100', 'growth', 'kB at 1', '10', '100', 'growth']
      .map((head) => head.padStart(8))
      .join(''),
  )
  for (const [name, cases] of rows) {
    compile(cases[1])
    const results = cases.map((each) => measure(each))
    const cells = ['ms', 'kilobytes'].flatMap((figure) => {
      const [, ten, hundred] = results.map((result) => result[figure])
      // Below these floors the figures are noise.
      const growth = hundred / Math.max(ten, figure === 'ms' ? 2 : 200)
      if (growth > MOST_GROWTH) process.exitCode = 1
      return [...results.map((result) => Math.max(0, result[figure]).toFixed(0)), `x${growth.toFixed(1)}`]
    })
    console.log(name.padEnd(30) + cells.map((cell) => cell.padStart(8)).join(''))
  }
}

run()
