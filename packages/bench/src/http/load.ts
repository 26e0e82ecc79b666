import { once } from 'node:events'
import { connect, type Socket } from 'node:net'

const CONNECTIONS = 32
const STATUS_LINE = 'HTTP/1.1 '

export function requestFor(body: string): Buffer {
  const head = ['POST /people HTTP/1.1', 'Host: localhost', 'Content-Type: application/json']
  return Buffer.from([...head, `Content-Length: ${Buffer.byteLength(body)}`, '', body].join('\r\n'))
}

/**
 * Keep-alive connections to one server. It writes prepared bytes to bare sockets, so that the
 * server, not this client, is what limits the rate.
 */
export class Load {
  readonly #sockets: readonly Socket[]
  readonly #requests: readonly Buffer[]
  #sent = 0

  private constructor(sockets: readonly Socket[], requests: readonly Buffer[]) {
    this.#sockets = sockets
    this.#requests = requests
  }

  static async connect(port: number, requests: readonly Buffer[]): Promise<Load> {
    const sockets = Array.from({ length: CONNECTIONS }, () =>
      connect(port, '127.0.0.1').setNoDelay(),
    )
    await Promise.all(sockets.map((socket) => once(socket, 'connect')))
    return new Load(sockets, requests)
  }

  /** Sends this many requests, and gives the replies per second. */
  async rate(count: number): Promise<number> {
    const last = this.#sent + count
    // Waking a client that sleeps can take half of a server's time, and differs from run to run.
    let awake = setImmediate(function poll(): void {
      awake = setImmediate(poll)
    })
    const start = performance.now()
    try {
      await Promise.all(this.#sockets.map((socket) => this.#drive(socket, last)))
      return (count * 1000) / (performance.now() - start)
    } finally {
      clearImmediate(awake)
      for (const socket of this.#sockets)
        socket.removeAllListeners('data').removeAllListeners('error')
    }
  }

  close(): void {
    for (const socket of this.#sockets) socket.destroy()
  }

  #drive(socket: Socket, last: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const send = (): void => {
        if (this.#sent === last) resolve()
        else socket.write(this.#requests[this.#sent++ % this.#requests.length] as Buffer)
      }
      socket.on('error', reject).on('data', (chunk) => {
        const head = chunk.toString('latin1', 0, STATUS_LINE.length + 3)
        if (!head.startsWith(STATUS_LINE)) return
        if (head.endsWith('200')) send()
        else reject(new Error(`The server answered ${head}`))
      })
      send()
    })
  }
}
