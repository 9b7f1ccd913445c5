// One engine in a process of its own, so that none affects another's heap or optimised code.
import { pathToFileURL } from 'node:url'
import { context, model } from './model.js'
import { PEERS } from './peers.js'
import { timeRender } from './timing.js'

const [name, path] = process.argv.slice(2)
const pages = name in PEERS ? await PEERS[name](path) : await import(pathToFileURL(path))

// Other views, each with data of its own shape, so that no function of the runtime has seen just one.
for (let round = 0; round < 200; round++) for (const [Page, data] of pages.crowd ?? []) Page(data)

process.on('message', ({ workload, ms }) => {
  const Page = pages[workload]
  const render = name in PEERS ? () => Page(model) : () => Page(model, context)
  process.send(ms ? timeRender(render, ms) : render())
})
process.send('ready')
