import { readdirSync } from 'node:fs'
import { constants, setPriority } from 'node:os'
import { setFlagsFromString } from 'node:v8'

const V8_VERSION = parseInt(process.versions.v8)

/** Node 24's. A flag that changes while V8 runs can crash it, so a later version needs trying first. */
const LAST_TRIED = 13

const FLAGS = [
  // There is no time for V8's interpreter, its inlining or its guesses at which objects will last to pay.
  '--always-sparkplug',
  '--no-turbo-inlining',
  '--no-allocation-site-pretenuring',
  // The optimizer has a thousand functions to get through. These steps take a third of its time, and gain next to nothing.
  ...['inline-array-builtins', 'loop-peeling', 'escape', 'splitting', 'move-optimization', 'store-elimination'].map(
    (step) => `--no-turbo-${step}`,
  ),
  // A node of a tree has one of many shapes.
  '--max-valid-polymorphic-map-count=10',
  // Most of what survives is needed to the end.
  '--semi-space-growth-factor=16',
  '--heap-growing-percent=1000',
  // The main thread must not wait for a helper that gives way to other programs.
  '--no-parallel-scavenge',
  // Optimizes sooner. Later versions have a middle tier in its place.
  ...(V8_VERSION === 11 ? ['--interrupt-budget=15000'] : []),
]

/** On a machine of two cores, V8's four helper threads would take turns with the main one. Only Linux lists them. */
function putMainThreadFirst(): void {
  try {
    for (const thread of readdirSync('/proc/self/task').map(Number))
      if (thread !== process.pid) setPriority(thread, constants.priority.PRIORITY_LOW)
  } catch {
    // It runs all the same.
  }
}

/** Node is set up for programs that run for hours. Call this after the imports: Node's own modules load slower with other flags. */
export function setUpForShortRun(): void {
  // All output is written by then, and the heap need not be taken apart.
  process.once('beforeExit', () => process.exit())
  if (V8_VERSION > LAST_TRIED) return
  setFlagsFromString(FLAGS.join(' '))
  putMainThreadFirst()
}
