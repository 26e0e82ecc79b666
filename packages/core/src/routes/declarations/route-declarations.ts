import { isPlainObject } from '../../data/values'
import { type AppConfig, settingsOf } from '../../options/layer'
import { DEFAULTS } from '../../options/settings'
import { warn } from '../../report/log'
import { rootScope } from '../../report/scope'
import type { RequestLayer } from '../../request-layer'
import type { RouteFinding } from '../audit'
import { lastHandlerAt, RouteChain } from '../chain'
import { RouteCheck } from '../check'
import type { FoundRoute } from '../found-route'
import { takes, unmatchedKeys, withEntries } from './listing'
import { addEntries, type Entry, entriesFor, entriesOf, type NamedRoute } from './option'
import { keepTokens } from './tokens'

/** A route as one request finds it: its entries' declarations, and then its own handlers. */
interface DeclaredRoute {
  readonly steps: readonly object[]
  /** The route's own handlers stand in it after `steps`. */
  readonly chain: RouteChain
  /** The position of the last handler among the route's own. */
  readonly last: number
}

/** What is noted of a request that has met an entry. */
interface Notes {
  readonly owners: Map<Entry, object>
  /** The routes that it has entered since, by their handlers. */
  readonly routes: Map<object, DeclaredRoute>
  readonly tokenRemovers: (() => void)[]
}

/**
 * The option `declarations`, for one framework. An adapter says which route has a request, and runs
 * the steps that it gets as that route's first handlers.
 *
 * @example
 * const declarations = layer.declareByRoute()
 * const config = declarations.configure(options)
 * const { steps, chain } = declarations.enter(req, [config], route, req.method, handlers)
 */
export class RouteDeclarations<Request extends object> {
  readonly #layer: RequestLayer<Request>
  readonly #check: RouteCheck<Request>
  readonly #notes = new WeakMap<object, Notes>()
  /** By the list of a route's handlers. A route has one for each set of entries that it has met. */
  readonly #routes = new WeakMap<object, (DeclaredRoute & { entries: readonly Entry[] })[]>()
  readonly #missed = new WeakSet<Entry>()

  constructor(layer: RequestLayer<Request>) {
    this.#layer = layer
    this.#check = new RouteCheck(layer)
  }

  /** Like `RequestLayer.configure`, for options that may have `declarations`. */
  configure(options: unknown): AppConfig {
    if (!isPlainObject(options)) return this.#layer.configure(options)
    const { declarations, ...others } = options
    const config = this.#layer.configure(others)
    if (declarations !== undefined) addEntries(config, declarations)
    return config
  }

  /** Whether any of these options has `declarations`. */
  isOn(configs: readonly AppConfig[]): boolean {
    return configs.some((config) => entriesOf(config) !== undefined)
  }

  /** The declarations for a route that shares its requests with no other. */
  stepsFor(configs: readonly AppConfig[], route: NamedRoute, method: string): object[] {
    return entriesFor(configs, route, method).flatMap(({ steps }) => steps)
  }

  /**
   * Comes before a route's first handler. `handlers` must be the same list for each request, and
   * `route` is left out if the table doesn't show the way by which this one came. An entry goes in
   * the first route that a request meets under its key.
   */
  enter(
    request: Request,
    configs: readonly AppConfig[],
    route: NamedRoute | undefined,
    method: string,
    handlers: readonly unknown[],
  ): DeclaredRoute {
    const entries = (route ? entriesFor(configs, route, method) : []).filter((entry) =>
      takes(this.#notesOf(request).owners, entry, handlers),
    )
    const declared = this.#routeWith(entries, handlers)
    const notes = this.#notes.get(request)
    notes?.routes.set(handlers, declared)
    return declared
  }

  /** What `enter` has given, for the route's later handlers. */
  entered(request: Request, handlers: readonly unknown[]): DeclaredRoute {
    return this.#notes.get(request)?.routes.get(handlers) ?? this.#routeWith([], handlers)
  }

  /** Says, once for each entry, that a request has reached its route by a way that no key can name. */
  miss(request: Request, configs: readonly AppConfig[], route: NamedRoute, method: string): void {
    for (const entry of entriesFor(configs, route, method)) {
      if (this.#missed.has(entry)) continue
      this.#missed.add(entry)
      const line = `The entry for ${entry.method} ${entry.path} in "declarations" was not applied to a request that came through a mount which listRoutes doesn't show. Declare that route in place.`
      this.#warn(line, configs, request)
    }
  }

  /** Comes before a step of an entry, as `RouteCheck.before` does for a route's own handlers. */
  beforeStep(request: Request, chain: RouteChain, position: number): void {
    if (chain.checks(position)) this.#check.before(request, chain, position)
  }

  /** Comes after an entry's steps. It gives `_csrf` and `_method` back to the route's middleware. */
  keepTokens(request: Request): void {
    const removers = keepTokens(this.#layer.exchange(request))
    if (removers.length > 0) this.#notesOf(request).tokenRemovers.push(...removers)
  }

  /** Comes before the last handler of every route, as a request may have left the entry's own. */
  dropTokens(request: Request): void {
    for (const remove of this.#notes.get(request)?.tokenRemovers.splice(0) ?? []) remove()
  }

  /** The routes with their entries among their handlers, for the table and OpenAPI. */
  addTo(routes: readonly FoundRoute[]): FoundRoute[] {
    return withEntries(routes)
  }

  /** The audit's findings for keys that name no route. `configs` are all that the app has. */
  unmatched(routes: readonly FoundRoute[], configs: readonly AppConfig[]): RouteFinding[] {
    return [...new Set(configs)].flatMap((config) => unmatchedKeys(routes, config))
  }

  /** Warns of such keys in the last of `configs`. Without `routes`, it says that they can't be seen. */
  checkKeys(
    routes: readonly FoundRoute[] | undefined,
    configs: readonly AppConfig[],
    request?: Request,
  ): void {
    const lines = routes
      ? this.unmatched(routes, configs.slice(-1)).map(({ message }) => message)
      : [
          'The keys of "declarations" can\'t be checked, as a wrapper hides its strongParams or the routers. Give auditRoutes the app that holds them.',
        ]
    for (const line of lines) this.#warn(line, configs, request)
  }

  #routeWith(entries: readonly Entry[], handlers: readonly unknown[]): DeclaredRoute {
    const known = this.#routes.get(handlers) ?? []
    const found = known.find(
      (other) =>
        other.entries.length === entries.length &&
        other.entries.every((entry, at) => entry === entries[at]),
    )
    if (found !== undefined) return found
    const steps = entries.flatMap((entry) => entry.steps)
    const last = lastHandlerAt(handlers)
    const declared = { entries, steps, last, chain: new RouteChain([...steps, ...handlers]) }
    this.#routes.set(handlers, [...known, declared])
    return declared
  }

  #warn(text: string, configs: readonly AppConfig[], request: Request | undefined): void {
    const line = `strong-parameters: ${text}`
    const exchange = request && this.#layer.exchange(request)
    const settings = exchange?.settings ?? settingsOf(configs) ?? DEFAULTS
    if (exchange) exchange.warn(line, settings)
    else warn(line, rootScope(settings))
  }

  #notesOf(request: Request): Notes {
    if (!this.#notes.has(request))
      this.#notes.set(request, { owners: new Map(), routes: new Map(), tokenRemovers: [] })
    return this.#notes.get(request) as Notes
  }
}
