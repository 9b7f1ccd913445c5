// npm run bench [-- PART...]: measures the built package.
import cshtml from '../../../dist/index.js'
import { classes } from './classes.ts'
import { compile } from './compile.ts'
import { aspnet, peers } from './render.ts'
import { size } from './size.ts'
import { start } from './start.ts'

const PARTS = { peers, aspnet, size, compile, start, classes }
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)

if (chosen.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(', ')}.`)
  process.exit(2)
}
for (const name of chosen) {
  console.log(`\n${name}`)
  console.table(await PARTS[name](cshtml))
}
