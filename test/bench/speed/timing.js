/** Microseconds for one call of `work`, over about `ms`. Counting the bytes flattens a string, as sending it would. */
export function timeRender(work, ms) {
  const start = performance.now()
  let calls = 0
  for (; performance.now() - start < ms; calls += 16) for (let i = 0; i < 16; i++) Buffer.byteLength(work())
  return ((performance.now() - start) * 1000) / calls
}

export const median = (samples) => samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)]

/** The median of each measurement. They take turns, so that a busy moment harms all alike. */
export async function inTurns(rounds, measurements) {
  const samples = measurements.map(() => [])
  for (let round = 0; round < rounds; round++)
    for (let turn = 0; turn < measurements.length; turn++) {
      const i = (round + turn) % measurements.length
      samples[i].push(await measurements[i]())
    }
  return samples.map(median)
}
