/** Microseconds for one call of `work`, over about `ms`. Counting the bytes flattens a string, as sending it would. */
export function timeRender(work, ms) {
  const start = performance.now()
  let calls = 0
  for (; performance.now() - start < ms; calls += 16) for (let i = 0; i < 16; i++) Buffer.byteLength(work())
  return ((performance.now() - start) * 1000) / calls
}

export const median = (samples) => samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)]

/**
 * A time for each measurement: the first one's median, times the median of its ratios to the first within a round.
 * A machine may switch between two speeds, and medians of their own could then come from different ones.
 */
export async function inTurns(rounds, measurements) {
  const samples = measurements.map(() => [])
  for (let round = 0; round < rounds; round++)
    for (let turn = 0; turn < measurements.length; turn++) {
      const i = (round + turn) % measurements.length
      samples[i].push(await measurements[i]())
    }
  const [first] = samples
  return samples.map((own) => median(first) * median(own.map((time, round) => time / first[round])))
}
