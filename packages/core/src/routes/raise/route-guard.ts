import type { Exchange } from '../../http/exchange'
import { type AppConfig, settingsOf } from '../../options/layer'
import { DEFAULTS } from '../../options/settings'
import { warn } from '../../report/log'
import { rootScope } from '../../report/scope'
import type { RequestLayer } from '../../request-layer'
import type { GuardedPart, RouteChain } from '../chain'
import { WATCH, watchInheritedQuery } from './accessors'
import { runAside } from './bystanders'
import { Callers, type Storage } from './callers'
import type { Reply } from './streams'
import { Turn } from './turn'
import { Visit } from './visit'
import { Watch } from './watch'

type Holder<Request> = { body?: unknown; [WATCH]?: Watch<Visit<Request>> | null }

/**
 * All the logic of `onUndeclaredRoute`, for one framework. An adapter finds a route's handlers,
 * and says when each starts and ends.
 *
 * @example
 * const guard = new RouteGuard(layer, new AsyncLocalStorage())
 * const turn = guard.enter(req, res, chain, position)
 */
export class RouteGuard<Request extends object> {
  /** The key that the holder of the body gains. A framework that declares its fields starts it as `null`. */
  readonly stateKey: symbol = WATCH
  readonly #layer: RequestLayer<Request>
  readonly #callers: Callers
  readonly #hasLogger: (request: Request) => boolean

  /** `hasLogger` is false where the request's own logger writes nowhere. */
  constructor(
    layer: RequestLayer<Request>,
    storage: Storage,
    hasLogger = (_request: Request): boolean => true,
  ) {
    this.#layer = layer
    this.#callers = new Callers(storage)
    this.#hasLogger = hasLogger
  }

  /** Whether these options, outermost first, ask for anything to be done about routes. */
  isOn(configs: readonly AppConfig[]): boolean {
    const { body, query } = (settingsOf(configs) ?? DEFAULTS).onUndeclaredRoute
    return body !== 'ignore' || query !== 'ignore'
  }

  /**
   * Makes the guard of an empty query cheaper, by wrapping this object's getter and setter of `query`
   * for good. It is for a framework whose requests never change their prototype.
   */
  watchQueryOn(prototype: object): void {
    watchInheritedQuery(prototype)
  }

  /** Comes before the handler at `position`. It gives a turn if a guard stands for that handler. */
  enter(request: Request, reply: Reply, chain: RouteChain, position: number): Turn | undefined {
    const exchange = this.#layer.exchange(request)
    const { logged, closed } = chain.undeclared(exchange.settings ?? DEFAULTS)
    if (logged.length === 0 && closed.length === 0) return undefined
    const watch = this.#watchOf(request) ?? this.#watch(request, exchange, reply, chain)
    watch.request.chain = chain
    const turn = closed.length > 0 ? new Turn(watch, closed) : undefined
    if (chain.waitsAt(position)) {
      exchange.afterDeclaration = () => begin(exchange, watch, logged, turn)
    } else begin(exchange, watch, logged, turn)
    return turn
  }

  /**
   * Runs a hook that the framework calls while a handler may still be running. It sees the data
   * until it calls `done`.
   */
  beside<T>(request: Request, hook: (done: () => void) => T): T {
    const watch = this.#watchOf(request)
    return watch ? watch.beside(hook, true) : hook(() => {})
  }

  /** Comes before an error or not-found handler, which a request can reach while a handler has it. */
  interrupt(request: Request): void {
    this.#watchOf(request)?.interrupt()
  }

  /** Runs an error handler, which sees the data until its promise settles. */
  takeOver(request: Request, handler: () => unknown): unknown {
    const watch = this.#watchOf(request)
    watch?.interrupt()
    return watch ? runAside(watch, handler) : handler()
  }

  /** Says that routes go unguarded, where it can't be missed. */
  complain(configs: readonly AppConfig[], cause: string): void {
    const line = `strong-parameters: onUndeclaredRoute has no effect, as ${cause}.`
    warn(line, rootScope(settingsOf(configs) ?? DEFAULTS))
  }

  #watchOf(request: Request): Watch<Visit<Request>> | null | undefined {
    return (this.#layer.framework.holder(request) as Holder<Request>)[WATCH]
  }

  #watch(
    request: Request,
    exchange: Exchange<Request>,
    reply: Reply,
    chain: RouteChain,
  ): Watch<Visit<Request>> {
    const watch = new Watch(
      new Visit(exchange, request, reply, chain, this.#hasLogger),
      this.#callers,
    )
    ;(watch.request.holder as Holder<Request>)[WATCH] = watch
    return watch
  }
}

function begin<Request>(
  exchange: Exchange<Request>,
  watch: Watch<Visit<Request>>,
  logged: readonly GuardedPart[],
  turn: Turn | undefined,
): void {
  // A handler may run a declaration of its own.
  exchange.afterDeclaration = turn && (() => watch.update())
  if (logged.length > 0) watch.request.suggest(logged)
  turn?.resume()
}
