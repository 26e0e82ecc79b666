import { escapeText } from '../format'
import type { Exchange } from '../http/exchange'
import { ROUTE_PARTS, type RoutePart } from '../http/state'
import type { AppConfig } from '../options/layer'
import { DEFAULTS } from '../options/settings'
import { listOf } from '../report/findings'
import type { RouteChain } from './chain'
import { decide, isDeniedOrLogged } from './decision'
import { appSettingsOf, type FoundRoute } from './found-route'
import { pathOf } from './paths'
import { routeName } from './route-name'
import { type Row, rowsOf, statusOf } from './rows'

// The three slips by which a handler gets undeclared data though the mode is 'deny'. Each looks like
// a sound set-up in some app, so none is refused. Each gets one warning for a route.

const MOST_NAMED = 20

const warnedOfLate = new WeakSet<RouteChain>()
const warnedOfRaw = new WeakSet<RouteChain>()

/** Notices the slips that only a request shows, on that request's way through the routes. */
export class Warnings<Request> {
  readonly #exchange: Exchange<Request>
  /** The route whose closing declaration has yet to run, and its name. */
  #late: { chain: RouteChain; name: string } | undefined
  /** For each part, the latest route whose `permit.raw()` has opened it. */
  readonly #rawIn: { [Part in RoutePart]?: string } = {}

  constructor(exchange: Exchange<Request>) {
    this.#exchange = exchange
  }

  /** Comes before each handler, from the first route with a late declaration or `permit.raw()` on. */
  before(chain: RouteChain, position: number): void {
    const { state, settings = DEFAULTS } = this.#exchange
    if (position >= chain.lateAt || this.#late?.chain !== chain) this.leave()
    if (position < chain.lateAt) this.#awaitReply(chain)
    for (const part of ROUTE_PARTS) {
      if (!isDeniedOrLogged(settings, part)) continue
      const isInherited = state.of(part) === 'raw' && this.#rawIn[part] !== undefined
      if (chain.takesRaw(part)) {
        if (isInherited || !state.isDeclared(part)) this.#rawIn[part] = routeName(this.#exchange)
      } else if (isInherited && !chain.declares(part, 0, settings)) {
        this.#warnOfRaw(chain, part, String(this.#rawIn[part]))
      }
    }
  }

  /** The route has passed the request on, so the reply is not its own. */
  leave(): void {
    this.#late = undefined
  }

  #awaitReply(chain: RouteChain): void {
    const { framework, request, parts } = this.#exchange
    if (this.#late !== undefined || warnedOfLate.has(chain)) return
    // Middleware for CORS answers a preflight with success, and no handler is at fault.
    if (parts.message().method === 'OPTIONS') return
    const late = { chain, name: routeName(this.#exchange) }
    this.#late = late
    const response = framework.response?.(request)
    response?.once('close', () => {
      const isSuccess = response.headersSent && Number(response.statusCode) < 300
      if (this.#late !== late || !isSuccess || warnedOfLate.has(chain)) return
      warnedOfLate.add(chain)
      warn(
        this.#exchange,
        `${escapeText(late.name)} has answered before its declaration could run, as that is its last handler. Move the declaration before the handler that answers.`,
      )
    })
  }

  #warnOfRaw(chain: RouteChain, part: RoutePart, earlier: string): void {
    if (warnedOfRaw.has(chain) || decide(this.#exchange, part, true).sent !== 'data') return
    const name = routeName(this.#exchange)
    if (pathOf(name) === pathOf(earlier)) return
    warnedOfRaw.add(chain)
    warn(
      this.#exchange,
      `${escapeText(name)} got its undeclared ${part} as sent, because the earlier route ${escapeText(earlier)} has permit.raw(). Declare it, or give that route a pattern of its own.`,
    )
  }
}

/**
 * Names the routes that stand before the `strongParams()` with this `config`, and after any other
 * one that checks routes. `checking` has the options of all those, in order.
 */
export function warnOfEarlyRoutes<Request>(
  exchange: Exchange<Request>,
  config: AppConfig,
  checking: readonly AppConfig[],
  routes: readonly FoundRoute[],
): void {
  const isJustBefore = ({ placedConfigs }: FoundRoute): boolean =>
    checking.find((other) => placedConfigs?.every((placed) => placed.config !== other)) === config
  const names = rowsOf(routes)
    .filter((row) => isJustBefore(row.route) && isOpen(row))
    .map(({ method, route }) => escapeText(`${method} ${route.path}`))
  if (names.length === 0) return
  const named = listOf(names.slice(0, MOST_NAMED), names.length)
  warn(
    exchange,
    `These routes come before strongParams, so they get undeclared input as sent: ${named}. Put strongParams before them.`,
  )
}

function isOpen(row: Row): boolean {
  const { onUndeclaredRoute } = appSettingsOf(row.route)
  const isAnswered = (part: RoutePart): boolean =>
    onUndeclaredRoute[part] !== 'ignore' || ['declared', 'raw'].includes(statusOf(row, part))
  return Boolean(row.route.handlers?.length) && !ROUTE_PARTS.every(isAnswered)
}

function warn<Request>(exchange: Exchange<Request>, line: string): void {
  exchange.warn(line, exchange.settings ?? DEFAULTS)
}
