import { once } from 'node:events'
import { createServer } from 'node:http'

/** Serves a request listener for one request, and gives the reply's status and body. */
export async function send(listener, line, content, headers = {}) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  try {
    return await sendTo(server, line, content, headers)
  } finally {
    server.close()
    server.closeAllConnections()
  }
}

/** `line` is a method and a path. An object is sent as JSON, and so is a string, byte for byte. */
export async function sendTo(server, line, content, headers = {}) {
  const [method, path] = line.split(' ')
  const isJson = content !== undefined && !(content instanceof URLSearchParams)
  const reply = await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
    method,
    headers: isJson ? { 'content-type': 'application/json', ...headers } : headers,
    body: isJson && typeof content !== 'string' ? JSON.stringify(content) : content,
  })
  const hasJson = reply.headers.get('content-type')?.includes('json')
  return [reply.status, hasJson ? await reply.json() : await reply.text()]
}
