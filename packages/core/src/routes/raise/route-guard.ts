import { escapeText } from '../../format'
import type { Exchange } from '../../http/exchange'
import { ROUTE_PARTS } from '../../http/state'
import { type AppConfig, settingsOf } from '../../options/layer'
import { DEFAULTS } from '../../options/settings'
import type { RequestLayer } from '../../request-layer'
import type { RouteChain } from '../chain'
import { RouteCheck } from '../check'
import { routeName } from '../route-name'
import { AsyncContext, type Storage } from './async-context'
import { HandlerScope } from './handler-scope'
import { GuardState } from './state'
import type { Reply } from './streams'

const STATE = Symbol.for('strong-parameters.guard')

interface Guarding {
  readonly state: GuardState
  /** The route that has the request. */
  chain: RouteChain
}

type Holder = { body?: unknown; [STATE]?: Guarding | null }

/** The topics that each route has been warned about. */
const warned = new WeakMap<RouteChain, Set<string>>()

/**
 * The mode `'raise'` of `onUndeclaredRoute`, for one framework. An adapter says when each handler
 * starts and ends. It runs a `RouteCheck` too, for a part that is under another mode.
 *
 * @example
 * const guard = new RouteGuard(layer, new AsyncLocalStorage())
 * const scope = guard.enter(req, res, chain, position)
 */
export class RouteGuard<Request extends object> {
  /** The key that the holder of the body gains. A framework that declares its fields starts it as `null`. */
  readonly stateKey: symbol = STATE
  readonly #layer: RequestLayer<Request>
  readonly #check: RouteCheck<Request>
  readonly #context: AsyncContext

  /** `hasLogger` is deprecated here, and belongs in the `Framework`. */
  constructor(
    layer: RequestLayer<Request>,
    storage: Storage,
    hasLogger?: (request: Request) => boolean,
  ) {
    this.#layer = layer
    this.#check = new RouteCheck(layer)
    this.#context = new AsyncContext(storage)
    if (hasLogger) Reflect.set(layer.framework, 'hasLogger', hasLogger)
  }

  /** Whether these options, outermost first, put a part under `'raise'`. */
  raises(configs: readonly AppConfig[]): boolean {
    return Object.values((settingsOf(configs) ?? DEFAULTS).onUndeclaredRoute).includes('raise')
  }

  /** Comes before the handler at `position`. It gives a scope if a part is closed to that handler. */
  enter(
    request: Request,
    reply: Reply,
    chain: RouteChain,
    position: number,
  ): HandlerScope | undefined {
    this.#check.before(request, chain, position)
    return this.close(request, reply, chain, position)
  }

  /** `enter`, for an adapter that has just called `RouteCheck.before` itself. */
  close(
    request: Request,
    reply: Reply,
    chain: RouteChain,
    position: number,
  ): HandlerScope | undefined {
    const exchange = this.#layer.exchange(request)
    const { settings = DEFAULTS, state, notes } = exchange
    notes.guard = undefined
    const closed = ROUTE_PARTS.filter(
      (part) =>
        settings.onUndeclaredRoute[part] === 'raise' &&
        !chain.declares(part, state.isDeclared(part) ? 0 : position, settings),
    )
    if (closed.length === 0) return undefined
    const guarding = this.#guardingOf(request) ?? this.#start(exchange, reply, chain)
    guarding.chain = chain
    const scope = new HandlerScope(guarding.state, closed)
    const begin = (): void => {
      // A handler may run a declaration of its own.
      notes.guard = { afterDeclaration: () => guarding.state.update() }
      scope.resume()
    }
    if (chain.waitsAt(position)) notes.guard = { afterDeclaration: begin }
    else begin()
    return scope
  }

  /**
   * Runs a hook that the framework calls while a handler may still be running. It sees the data
   * until it calls `done`.
   */
  beside<T>(request: Request, hook: (done: () => void) => T): T {
    const state = this.#guardingOf(request)?.state
    return state ? state.runOutsideUntil(hook, true) : hook(() => {})
  }

  /** Comes before an error or not-found handler, which a request can reach while a handler has it. */
  interrupt(request: Request): void {
    this.#guardingOf(request)?.state.interrupt()
  }

  /** Runs an error handler, which sees the data until its promise settles. */
  takeOver(request: Request, handler: () => unknown): unknown {
    const state = this.#guardingOf(request)?.state
    state?.interrupt()
    return state ? state.runOutsideAsync(handler) : handler()
  }

  /** @deprecated Use `RouteCheck.isOn`. */
  isOn(configs: readonly AppConfig[]): boolean {
    return this.#check.isOn(configs)
  }

  /** @deprecated Use `RouteCheck.complain`. */
  complain(configs: readonly AppConfig[], cause: string): void {
    this.#check.complain(configs, cause)
  }

  /** @deprecated It was only ever a matter of speed, and does nothing. */
  watchQueryOn(_prototype: object): void {}

  #guardingOf(request: Request): Guarding | null | undefined {
    return (this.#layer.framework.holder(request) as Holder)[STATE]
  }

  #start(exchange: Exchange<Request>, reply: Reply, chain: RouteChain): Guarding {
    const holder: Holder = exchange.parts.holder()
    const warn = (topic: string, line: string): void => {
      const topics = warned.get(guarding.chain) ?? new Set()
      if (topics.has(topic)) return
      warned.set(guarding.chain, topics.add(topic))
      exchange.warn(line, exchange.settings ?? DEFAULTS)
    }
    const { state, parts } = exchange
    const route = (): string => escapeText(routeName(exchange))
    const request = { message: parts.message(), holder, reply, state, route, warn }
    const guarding: Guarding = { state: new GuardState(request, this.#context), chain }
    holder[STATE] = guarding
    return guarding
  }
}
