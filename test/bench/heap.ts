import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

setFlagsFromString('--expose-gc')
const collect = runInNewContext('gc')

/** In bytes, with the garbage collected. */
export function heapUsed() {
  collect()
  return process.memoryUsage().heapUsed
}
