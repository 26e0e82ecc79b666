import { isBranch, isPlainObject } from '../data/values'
import { type Issue, UnpermittedParameters } from '../errors'
import { keyTreeOf } from '../http/added-keys'
import { isUnread } from '../http/body/body'
import type { Exchange } from '../http/exchange'
import { putBack, ROUTE_PARTS, type RoutePart, withhold } from '../http/withhold'
import { type AppConfig, settingsOf } from '../options/layer'
import { DEFAULTS, isAlwaysPermitted, type Settings } from '../options/settings'
import { warn } from '../report/log'
import { rootScope } from '../report/scope'
import type { RequestLayer } from '../request-layer'
import type { RouteChain } from './chain'
import { type Decision, decide, SAFE_METHODS, type Sent } from './decision'
import { logUndeclared } from './log'
import { watchQuery } from './query-changes'

/** What the check remembers of one request. */
class RouteState {
  /** The route that has the request, and what was decided for it. */
  chain: RouteChain | undefined
  decisions: { [Part in RoutePart]?: Decision } = {}
  /** The body was withheld before a parser had finished with it. */
  awaitsParser = false
  wasQueryAssigned: (() => boolean) | undefined
  readonly logged: RoutePart[] = []
  /** Under `'deny'` the request would get no further, so `'log'` names no more routes. */
  wouldBeRefused = false
  /** Writes the line of `'log'` for a body that a parser in the route has yet to read. */
  finishLog: (() => void) | undefined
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

  /** Notes what a request holds before the app's later middleware can change it. */
  observe(request: Request): void {
    const exchange = this.#layer.exchange(request)
    const { parts, settings = DEFAULTS } = exchange
    const { body, query } = settings.onUndeclaredRoute
    if (
      isChecked(query) &&
      SAFE_METHODS.includes(parts.message().method) &&
      parts.originalQuery()
    ) {
      stateOf(exchange).wasQueryAssigned ??= watchQuery(parts.holder())
    }
    // An app that is still finding its declarations gets advice at any depth. A finished one would
    // pay for that on every request, so it gets it for root keys.
    const isTrying = body === 'log' || this.#layer.hasDryRuns
    if ((isTrying || body === 'deny') && parts.message().readableEnded) {
      const parsed = parts.sentHolder().body
      if (isTrying && isBranch(parsed)) exchange.parsedKeys ??= keyTreeOf(parsed)
      else if (isPlainObject(parsed)) exchange.parsedKeys ??= Object.keys(parsed)
    }
  }

  /**
   * Comes before the handler at `position`, and throws the 400 if the request is refused. If it
   * gives true, call `passOn` when that handler sends the request out of the route.
   */
  before(request: Request, chain: RouteChain, position: number): boolean {
    const exchange = this.#layer.exchange(request)
    const earlier = (exchange.routeState as RouteState | undefined)?.chain
    if (earlier !== undefined && earlier !== chain) this.passOn(request)
    exchange.afterDeclaration = undefined
    if (undeclaredParts(exchange, chain, position).length === 0) return false
    if (chain.waitsAt(position)) {
      exchange.afterDeclaration = () => {
        exchange.afterDeclaration = undefined
        this.#check(exchange, chain, position, chain.isLater)
      }
    } else {
      // The app has handled a declaration's refusal, and goes on with the route.
      const goesOn = exchange.refused !== undefined && chain.hasDeclarations
      this.#check(exchange, chain, position, chain.isLater || goesOn)
    }
    return true
  }

  /** Puts the withheld parts back, for the middleware and the routes after this one. */
  passOn(request: Request): void {
    const exchange = this.#layer.exchange(request)
    const state = stateOf(exchange)
    state.chain = undefined
    state.decisions = {}
    putBack(exchange)
  }

  /** Withholds them again, for a handler that goes on after `await next()`. */
  resume(request: Request, chain: RouteChain, position: number): void {
    this.passOn(request)
    this.#check(this.#layer.exchange(request), chain, position, true)
  }

  #check(exchange: Exchange<Request>, chain: RouteChain, position: number, isQuiet: boolean): void {
    const { parts, settings = DEFAULTS } = exchange
    const state = stateOf(exchange)
    const { wouldBeRefused, wasQueryAssigned } = state
    state.chain = chain
    const refused: RoutePart[] = []
    for (const part of undeclaredParts(exchange, chain, position)) {
      const denies = settings.onUndeclaredRoute[part] === 'deny'
      if (state.decisions[part] !== undefined) {
        if (part === 'body') afterParser(exchange, state, settings)
        continue
      }
      // A query that `permit(…)` reads is not lost.
      const isRead = part === 'query' && (exchange.isQueryMerged || chain.mergesQuery(settings))
      const decision = decide(parts, part, settings, {
        isQuiet: isQuiet || isRead,
        wasQueryAssigned,
      })
      state.decisions[part] = decision
      state.wouldBeRefused ||= decision.refuses
      if (decision.logs && !state.logged.includes(part) && (denies || !wouldBeRefused)) {
        state.logged.push(part)
        const finishLog = logUndeclared(exchange, chain.logs[part], decision.isChanged === true)
        state.finishLog ??= finishLog
      }
      if (!denies) continue
      // Also for a refusal, as the app may handle it and go on.
      const isHidden = hide(exchange, part, decision.sent, settings)
      if (decision.refuses || (!isHidden && decision.sent === 'data')) refused.push(part)
    }
    if (refused.length > 0) throw exchange.refuse(refusalOf(refused), settings)
  }
}

function isChecked(mode: Settings['onUndeclaredRoute'][RoutePart]): boolean {
  return mode === 'deny' || mode === 'log'
}

function stateOf<Request>(exchange: Exchange<Request>): RouteState {
  exchange.routeState ??= new RouteState()
  return exchange.routeState as RouteState
}

function undeclaredParts<Request>(
  { covered, settings = DEFAULTS }: Exchange<Request>,
  chain: RouteChain,
  position: number,
): RoutePart[] {
  return ROUTE_PARTS.filter(
    (part) =>
      !covered[part] &&
      isChecked(settings.onUndeclaredRoute[part]) &&
      !chain.declares(part, position, settings),
  )
}

/** Where the client sent no data, the other keys are the app's own, and stay. False if it fails. */
function hide<Request>(
  exchange: Exchange<Request>,
  part: RoutePart,
  sent: Sent,
  settings: Settings,
): boolean {
  if (part === 'body') {
    stateOf(exchange).awaitsParser = sent === 'data' && !exchange.parts.message().readableEnded
  }
  if (sent === 'nothing') return true
  return withhold(
    exchange,
    part,
    settings,
    (key) => sent === 'empty' && !isAlwaysPermitted(key, settings),
  )
}

/** The handler before this one may have been a parser. */
function afterParser<Request>(
  exchange: Exchange<Request>,
  state: RouteState,
  settings: Settings,
): void {
  if (isUnread(exchange.parts.message())) return
  state.finishLog?.()
  if (!state.awaitsParser) return
  putBack(exchange, ['body'])
  hide(exchange, 'body', 'data', settings)
}

function refusalOf(parts: readonly RoutePart[]): UnpermittedParameters {
  const issues = parts.map(
    (source): Issue => ({
      code: 'unpermitted',
      path: [],
      message: `the route declares no ${source}`,
      source,
    }),
  )
  return new UnpermittedParameters(issues.map(({ message }) => message).join(', and '), issues)
}
