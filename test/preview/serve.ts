import { expect } from 'vitest'

/** `cshtml dev` on a free port. */
export async function startPreview(folder, args = []) {
  const running = folder.start(['dev', ...args, '--port', '0', '--host', '127.0.0.1'])
  await expect.poll(() => running.out + running.err, { timeout: 90_000 }).toContain('__views')
  const [, url] = /Site +(\S+)/.exec(running.out)
  async function get(path) {
    const response = await fetch(url + path, { headers: { accept: 'text/html' } })
    return { status: response.status, html: await response.text() }
  }
  return { running, url, get }
}
