import { once } from 'node:events'
import { connect } from 'node:net'

const CONNECTIONS = 32
const STATUS_LINE = 'HTTP/1.1 '

export function requestFor(body: string): Buffer {
  const head = ['POST /people HTTP/1.1', 'Host: localhost', 'Content-Type: application/json']
  return Buffer.from([...head, `Content-Length: ${Buffer.byteLength(body)}`, '', body].join('\r\n'))
}

/**
 * Counts the replies over keep-alive connections. It writes prepared bytes to bare sockets, so
 * that the server, not this client, is what limits the rate.
 */
export async function load(
  port: number,
  requests: readonly Buffer[],
  duration: number,
): Promise<number> {
  const sockets = Array.from({ length: CONNECTIONS }, () => connect(port, '127.0.0.1').setNoDelay())
  await Promise.all(sockets.map((socket) => once(socket, 'connect')))
  const start = performance.now()
  let answered = 0
  const drive = (socket: (typeof sockets)[number]): Promise<void> =>
    new Promise((resolve, reject) => {
      const send = (): boolean => socket.write(requests[answered % requests.length] as Buffer)
      socket.on('error', reject).on('data', (chunk) => {
        const head = chunk.toString('latin1', 0, STATUS_LINE.length + 3)
        if (!head.startsWith(STATUS_LINE)) return
        if (!head.endsWith('200')) return reject(new Error(`The server answered ${head}`))
        answered++
        if (performance.now() - start < duration) send()
        else resolve()
      })
      send()
    })
  try {
    await Promise.all(sockets.map(drive))
    return answered
  } finally {
    for (const socket of sockets) socket.destroy()
  }
}
