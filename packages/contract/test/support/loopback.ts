import { once } from 'node:events'
import { createServer } from 'node:http'

export const FORM = 'application/x-www-form-urlencoded'

const cleanups = []

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
})

export function afterThisTest(cleanup) {
  cleanups.push(cleanup)
}

/** Serves a request listener on a free loopback port until the test ends, and gives its origin. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  afterThisTest(() => {
    server.close()
    server.closeAllConnections()
  })
  return `http://127.0.0.1:${server.address().port}`
}

/** Sends a request. The reply's `body` is parsed if it is JSON. */
export async function send(url, init = {}) {
  const response = await fetch(url, init)
  const text = await response.text()
  const type = response.headers.get('content-type') ?? ''
  const body = type.includes('json') && text !== '' ? JSON.parse(text) : text
  return { status: response.status, headers: response.headers, type, body }
}

export function typed(type, body, method = 'POST') {
  return { method, headers: { 'content-type': type }, body }
}

export function json(value, method = 'POST') {
  return typed('application/json', JSON.stringify(value), method)
}

export function form(text) {
  return typed(FORM, text)
}

export function multipart(pairs) {
  const body = new FormData()
  for (const [name, value] of pairs) body.append(name, value)
  return { method: 'POST', body }
}
