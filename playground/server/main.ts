import { serve } from '@hono/node-server'
import app from './app.ts'

serve(
  { fetch: app.fetch, hostname: process.env.HOST ?? '127.0.0.1', port: Number(process.env.PORT ?? 3000) },
  ({ address, port }) => console.log(`Listening on http://${address}:${port}/`),
)
