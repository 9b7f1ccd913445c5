import { Hono } from 'hono'
import htmx from 'htmx.org/dist/htmx.min.js?raw'
import { teas } from '../data/teas.ts'
import Search from './Views/Teas/Search.cshtml'

const app = new Hono()

app.get('/', (c) => {
  const words = c.req.query('q') ?? ''
  const found = teas.filter((tea) => [tea.name, ...tea.notes].join().toLowerCase().includes(words.toLowerCase()))
  const context = {
    path: c.req.path,
    query: c.req.query(),
    environment: import.meta.env.DEV ? 'Development' : 'Production',
  }
  c.header('Vary', 'HX-Request')
  return c.html(c.req.header('HX-Request') ? Search.section('Results', found, context) : Search(found, context))
})

app.get('/htmx.js', (c) => c.body(htmx, 200, { 'Content-Type': 'text/javascript' }))

export default app
