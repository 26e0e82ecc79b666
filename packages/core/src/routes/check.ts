import { isBranch, isPlainObject } from '../data/values'
import { keyTreeOf } from '../http/added-keys'
import type { Exchange } from '../http/exchange'
import { QueryWatch } from '../http/query-watch'
import { ROUTE_PARTS } from '../http/state'
import { type AppConfig, settingsOf } from '../options/layer'
import { DEFAULTS } from '../options/settings'
import { warn } from '../report/log'
import { rootScope } from '../report/scope'
import type { RequestLayer } from '../request-layer'
import { RouteChain } from './chain'
import { isDeniedOrLogged, SAFE_METHODS } from './decision'
import type { FoundRoute } from './found-route'
import { isUndeclared, Visit } from './visit'
import { Warnings, warnOfEarlyRoutes } from './warnings'

/** An app's routes, and the options of each `strongParams()` in it, in order. */
interface Survey {
  readonly routes: readonly FoundRoute[]
  readonly configs: readonly AppConfig[]
}

/**
 * The modes `'deny'` and `'log'` of `onUndeclaredRoute`, for one framework. An adapter finds a
 * route's handlers, and says when each starts and when the route passes the request on.
 *
 * @example
 * const check = new RouteCheck(layer)
 * const wrapped = (req, res, next) => { check.before(req, chain, position); handler(req, res, next) }
 */
export class RouteCheck<Request extends object> {
  readonly #layer: RequestLayer<Request>

  constructor(layer: RequestLayer<Request>) {
    this.#layer = layer
  }

  /** Whether these options, outermost first, ask for anything to be done about routes. */
  isOn(configs: readonly AppConfig[]): boolean {
    const { body, query } = (settingsOf(configs) ?? DEFAULTS).onUndeclaredRoute
    return body !== 'ignore' || query !== 'ignore'
  }

  /** Says that routes go unchecked, where it can't be missed. */
  complain(configs: readonly AppConfig[], cause: string): void {
    const line = `strong-parameters: onUndeclaredRoute has no effect, as ${cause}.`
    warn(line, rootScope(settingsOf(configs) ?? DEFAULTS))
  }

  /**
   * Looks over an app, at the first request that reaches the `strongParams()` with this `config`.
   * It warns of routes that come too early. It gives true if a route ends with a declaration, which
   * needs `before` in any mode.
   */
  review(request: Request, config: AppConfig, survey: () => Survey): boolean {
    let app: Survey
    try {
      app = survey()
    } catch {
      // The adapter complains of routes that it can't follow, and a warning must fail no request.
      return false
    }
    const checking = app.configs.filter((other) => {
      const settings = settingsOf([other]) ?? DEFAULTS
      return ROUTE_PARTS.some((part) => isDeniedOrLogged(settings, part))
    })
    if (checking.includes(config))
      warnOfEarlyRoutes(this.#layer.exchange(request), config, checking, app.routes)
    return app.routes.some(({ handlers = [] }) => new RouteChain(handlers).lateAt !== -1)
  }

  /** Notes what a request holds before the app's later middleware can change it. */
  observe(request: Request): void {
    const { parts, notes, state, settings = DEFAULTS } = this.#layer.exchange(request)
    const { body, query } = settings.onUndeclaredRoute
    const mayWithhold = query === 'deny' && SAFE_METHODS.includes(parts.message().method)
    if (mayWithhold && !state.isDeclared('query') && parts.originalQuery()) {
      notes.queryWatch ??= new QueryWatch(parts.holder())
    }
    // An app that is still finding its declarations gets advice at any depth. A finished one would
    // pay for that on every request, so it gets it for root keys.
    const isTrying = body === 'log' || this.#layer.hasDryRuns
    if ((isTrying || body === 'deny') && parts.message().readableEnded) {
      const parsed = parts.sentHolder().body
      if (isTrying && isBranch(parsed)) notes.parsedKeys ??= keyTreeOf(parsed)
      else if (isPlainObject(parsed)) notes.parsedKeys ??= Object.keys(parsed)
    }
  }

  /**
   * Comes before the handler at `position`, and throws the 400 if the request is refused. If it
   * gives true, call `passOn` when that handler sends the request out of the route.
   */
  before(request: Request, chain: RouteChain, position: number): boolean {
    const exchange = this.#layer.exchange(request)
    const { notes, settings = DEFAULTS } = exchange
    const visit = notes.route as Visit<Request> | undefined
    if (visit !== undefined && visit.chain !== chain) {
      if (visit.chain !== undefined) visit.leave()
      visit.log.arrive()
    }
    if (chain.lateAt !== -1 || chain.hasRaw || visit?.warnings) {
      const own = visitOf(exchange)
      own.warnings ??= new Warnings(exchange)
      own.warnings.before(chain, position)
    }
    const isWatched = notes.queryWatch !== undefined && chain.leavesAsSent('query', settings)
    if (isWatched) notes.queryWatch?.stop()
    const isOpen =
      isUndeclared(exchange, chain, position, 'body') ||
      isUndeclared(exchange, chain, position, 'query')
    if (isOpen || isWatched) visitOf(exchange).enter(chain, position)
    return isOpen || isWatched || position < chain.lateAt
  }

  /** Puts the withheld parts back, for the middleware and the routes after this one. */
  passOn(request: Request): void {
    const visit = visitOf(this.#layer.exchange(request))
    if (visit.chain !== undefined) visit.log.leave(visit.chain)
    visit.leave()
  }

  /** Withholds them again, for a handler that goes on after `await next()`. */
  resume(request: Request, chain: RouteChain, position: number): void {
    const visit = visitOf(this.#layer.exchange(request))
    visit.leave()
    visit.check(chain, position, true)
  }
}

function visitOf<Request>(exchange: Exchange<Request>): Visit<Request> {
  exchange.notes.route ??= new Visit(exchange)
  return exchange.notes.route as Visit<Request>
}
