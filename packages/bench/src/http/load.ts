import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import type { Exchange } from './workloads'

const CONNECTIONS = 32
const STATUS_LINE = 'HTTP/1.1 '

/** A request as it goes over the wire, and how its reply must begin. */
export interface Prepared {
  readonly bytes: Buffer
  readonly statusLine: string
}

export function prepare({ url, body, status }: Exchange): Prepared {
  const lines = [
    `POST ${url} HTTP/1.1`,
    'Host: localhost',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
    '',
    body,
  ]
  return { bytes: Buffer.from(lines.join('\r\n')), statusLine: `${STATUS_LINE}${status}` }
}

/**
 * Keep-alive connections to one server. It writes prepared bytes to bare sockets, so that the
 * server is never left waiting for this client.
 */
export class Load {
  readonly #sockets: readonly Socket[]
  #sent = 0

  private constructor(sockets: readonly Socket[]) {
    this.#sockets = sockets
  }

  static async connect(port: number): Promise<Load> {
    const sockets = Array.from({ length: CONNECTIONS }, () =>
      connect(port, '127.0.0.1').setNoDelay(),
    )
    await Promise.all(sockets.map((socket) => once(socket, 'connect')))
    return new Load(sockets)
  }

  /** Sends the next `count` of these requests, going round the list, and awaits their replies. */
  async send(requests: readonly Prepared[], count: number): Promise<void> {
    const last = this.#sent + count
    const next = (): Prepared | undefined =>
      this.#sent < last ? requests[this.#sent++ % requests.length] : undefined
    // Waking a client that sleeps can take half of a server's time, and differs from run to run.
    let awake = setImmediate(function poll(): void {
      awake = setImmediate(poll)
    })
    try {
      await Promise.all(this.#sockets.map((socket) => drive(socket, next)))
    } finally {
      clearImmediate(awake)
      for (const socket of this.#sockets)
        for (const event of ['data', 'error', 'close']) socket.removeAllListeners(event)
    }
  }

  close(): void {
    for (const socket of this.#sockets) socket.destroy()
  }
}

/** Sends one request after another on a connection, until `next` has no more. */
function drive(socket: Socket, next: () => Prepared | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    let request: Prepared | undefined
    const send = (): void => {
      request = next()
      if (request) socket.write(request.bytes)
      else resolve()
    }
    socket.on('error', reject)
    socket.on('close', () => reject(new Error('The server closed a connection')))
    socket.on('data', (chunk) => {
      const head = chunk.toString('latin1', 0, STATUS_LINE.length + 3)
      if (!head.startsWith(STATUS_LINE)) return
      if (head === request?.statusLine) send()
      else reject(new Error(`The server answered ${head}, not ${request?.statusLine}`))
    })
    send()
  })
}
