import { setImmediate } from 'node:timers/promises'

/** How long a request may be kept waiting. */
const SLICE_MS = 15

/** Runs long work so that a server can answer meanwhile. It gives nothing when it is stopped. */
export async function inSlices<Result>(
  steps: Generator<void, Result>,
  stop?: AbortSignal,
): Promise<Result | undefined> {
  for (let until = 0; !stop?.aborted;) {
    const step = steps.next()
    if (step.done) return step.value
    if (performance.now() < until) continue
    await setImmediate()
    until = performance.now() + SLICE_MS
  }
}
