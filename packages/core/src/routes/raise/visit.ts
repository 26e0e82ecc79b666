import { escapeText } from '../../format'
import type { Exchange } from '../../http/exchange'
import type { Message } from '../../http/framework'
import { DEFAULTS } from '../../options/settings'
import { warn } from '../../report/log'
import { rootScope } from '../../report/scope'
import type { GuardedPart, RouteChain } from '../chain'
import { sentIn } from '../log'
import { joinPaths } from '../table'
import { awaitsParser, type Reply } from './streams'
import type { Watched } from './watch'

/** One request's visit to a route with undeclared parts, and what is logged about it. */
export class Visit<Request> implements Watched {
  readonly message: Message
  readonly holder: { body?: unknown }
  readonly reply: Reply
  readonly covered: Readonly<Record<GuardedPart, boolean>>
  chain: RouteChain
  readonly #exchange: Exchange<Request>
  readonly #request: Request
  readonly #hasLogger: (request: Request) => boolean
  #seen: { chain: RouteChain; body?: unknown; query?: unknown } | undefined
  #waits = false

  constructor(
    exchange: Exchange<Request>,
    request: Request,
    reply: Reply,
    chain: RouteChain,
    hasLogger: (request: Request) => boolean,
  ) {
    this.#exchange = exchange
    this.#request = request
    this.message = exchange.framework.message(request)
    this.holder = exchange.framework.holder(request)
    this.reply = reply
    this.covered = exchange.covered
    this.chain = chain
    this.#hasLogger = hasLogger
  }

  /** Logs the declaration that would fit each part, if the request brings new keys. */
  suggest(parts: readonly GuardedPart[]): void {
    const { chain } = this
    if (this.#seen?.chain !== chain) this.#seen = { chain }
    for (const part of parts) {
      const log = chain.logs[part]
      if (this.covered[part] || log.isFull) continue
      if (part === 'body' && awaitsParser(this.message, this.holder.body)) this.#lookAgain()
      const version = part === 'body' ? this.holder.body : this.message.url
      if (version === this.#seen[part]) continue
      this.#seen[part] = version
      const sent = sentIn(this.#exchange, part, this.#exchange.settings ?? DEFAULTS)
      const line = sent && log.lineFor(sent.data, sent.text, () => this.route())
      if (line !== undefined) this.#write(line)
    }
  }

  route(): string {
    const { method, route, mount } = this.#exchange.context()
    return escapeText(`${method} ${joinPaths(String(mount ?? ''), String(route))}`)
  }

  /** Once for each route and topic. */
  warn(topic: string, line: string): void {
    if (this.chain.warned.has(topic)) return
    this.chain.warned.add(topic)
    this.#write(line)
  }

  /** The last handler may call a parser itself. */
  #lookAgain(): void {
    if (this.#waits) return
    this.#waits = true
    const { chain } = this
    this.reply.on('close', () => {
      if (this.chain === chain) this.suggest(['body'])
    })
  }

  #write(line: string): void {
    const exchange = this.#exchange
    const link = this.#hasLogger(this.#request) ? exchange : undefined
    warn(line, rootScope(exchange.settings ?? DEFAULTS, link))
  }
}
