import { isUnread } from '../http/body/body'
import type { Exchange } from '../http/exchange'
import type { Message } from '../http/framework'
import type { RoutePart } from '../http/state'
import { DEFAULTS, type Settings } from '../options/settings'
import { describePart } from './describe'
import { PartLog } from './log'
import { isCatchAllFor, pathOf } from './paths'
import { routeName } from './route-name'
import { passingLineOf, type Remark } from './suggestion'

/** What the log needs of a route's `RouteChain`. */
interface Chain {
  readonly hasSeveralHandlers: boolean
}

/** What has been logged about one row of the table. */
class RouteLog {
  readonly name: string
  readonly parts = { body: new PartLog('body'), query: new PartLog('query') }
  /** Whether it has got data in an undeclared part, and has passed a request on to another route. */
  hasGotData = false
  passesOn = false
  hasSaidSo = false

  constructor(name: string) {
    this.name = name
  }
}

/** A wrapper looks like any middleware, and is rare, so an app hears of that cause only once. */
const toldOfWrappers = new WeakSet<Settings>()

const logsByRoute = new WeakMap<object, Map<string, RouteLog>>()

/** A route has several names if it has several methods, paths or mounts. */
function logOfRunning<Request>(exchange: Exchange<Request>, chain: Chain): RouteLog {
  const listed = exchange.framework.listed?.(exchange.request)
  const [route, name] = [listed?.source ?? chain, routeName(exchange, listed)]
  const logs = logsByRoute.get(route) ?? new Map<string, RouteLog>()
  const log = logs.get(name) ?? new RouteLog(name)
  logsByRoute.set(route, logs.set(name, log))
  return log
}

/** The lines about one request, on its way through the routes that leave a part undeclared. */
export class RequestLog<Request> {
  readonly #exchange: Exchange<Request>
  readonly #logged: { part: RoutePart; name: string }[] = []
  /** Under `'log'`, the route that has the request, or that has just passed it on. */
  #route: RouteLog | undefined
  /** The lines for a body that a parser in the route has yet to read. */
  readonly #waiting: (() => void)[] = []

  constructor(exchange: Exchange<Request>) {
    this.#exchange = exchange
  }

  /**
   * Logs that the request has data in an undeclared part: once under `'deny'`, and under `'log'` for
   * each route that has news. There an unread body waits for `finish`, or for the end of the reply.
   */
  undeclared(chain: Chain, part: RoutePart, isChanged: boolean): void {
    const { settings = DEFAULTS, parts, framework, request } = this.#exchange
    const denies = settings.onUndeclaredRoute[part] === 'deny'
    const earlier = this.#logged.filter((logged) => logged.part === part)
    if (denies && earlier.length > 0) return
    const route = logOfRunning(this.#exchange, chain)
    if (earlier.some(({ name }) => name === route.name)) return
    this.#logged.push({ part, name: route.name })
    const remarks: Remark[] = isChanged ? ['changed'] : []
    // A refused request never shows whether the route would have passed it on.
    if (denies && route.name.startsWith('ALL ')) remarks.push('mayPassOn')
    else if (denies && chain.hasSeveralHandlers && !toldOfWrappers.has(settings)) {
      toldOfWrappers.add(settings)
      remarks.push('mayWrap')
    }
    const write = (hasOwnParser: boolean): void => {
      if (hasOwnParser) remarks.push('ownParser')
      else if (chain.hasSeveralHandlers) remarks.push('goesFirst')
      this.#write(route, part, remarks, earlier.length > 0)
    }
    if (!denies) {
      this.#route = route
      route.hasGotData = true
      this.#sayIfPassesOn(route)
      if (route.passesOn) return
    }
    const response = framework.response?.(request)
    if (denies || part === 'query' || !isUnread(parts.message()) || !response || response.closed) {
      write(false)
    } else {
      this.#waiting.push(() => write(!isUnread(parts.message())))
      if (this.#waiting.length === 1) response.once('close', () => this.finish())
    }
  }

  /** Writes the lines that have waited for a parser. */
  finish(): void {
    for (const write of this.#waiting.splice(0)) write()
  }

  /** Notes that the running route passes the request on, which may be to middleware alone. */
  leave(chain: Chain): void {
    const { body, query } = (this.#exchange.settings ?? DEFAULTS).onUndeclaredRoute
    if (body === 'log' || query === 'log') this.#route ??= logOfRunning(this.#exchange, chain)
  }

  /** Notes that the request has come to a route. */
  arrive(): void {
    const left = this.#route
    this.#route = undefined
    if (
      left === undefined ||
      left.passesOn ||
      !showsPassingOn(left.name, routeName(this.#exchange))
    )
      return
    this.finish()
    left.passesOn = true
    this.#sayIfPassesOn(left)
  }

  #sayIfPassesOn(route: RouteLog): void {
    if (!route.passesOn || !route.hasGotData || route.hasSaidSo) return
    route.hasSaidSo = true
    warn(this.#exchange, passingLineOf(route.name))
  }

  #write(route: RouteLog, part: RoutePart, remarks: readonly Remark[], isSecond: boolean): void {
    const exchange = this.#exchange
    const log = route.parts[part]
    const server = serverOf(exchange.parts.message())
    const denies = exchange.settings?.onUndeclaredRoute[part] === 'deny'
    // Without a server, as under Fastify's `inject`, a line that is held back would never come.
    const pace = denies ? 'always' : server ? undefined : 'widening'
    const line = describePart(exchange, log, route.name, { remarks, isSecond, pace })
    if (line !== undefined) warn(exchange, line)
    if (server && log.held !== undefined) {
      writeAtClose(server, log, (held) => warn(exchange, held))
    }
  }
}

/**
 * Whether a request that goes from one route to another shows that the first leaves its input to
 * others. A route that answers may also call `next()`, for a catch-all route to say "not found".
 */
function showsPassingOn(from: string, to: string): boolean {
  return from !== to && (from.startsWith('ALL ') || !isCatchAllFor(pathOf(to), pathOf(from)))
}

function warn<Request>(exchange: Exchange<Request>, line: string): void {
  exchange.warn(line, exchange.settings ?? DEFAULTS)
}

interface Server {
  once(event: 'close', listener: () => void): unknown
}

function serverOf(message: Message): Server | undefined {
  return (message as { socket?: { server?: Server } }).socket?.server
}

const heldByServer = new WeakMap<Server, Map<PartLog, (line: string) => void>>()

/** A test run ends before enough requests have come for the next line, and no client can cause this. */
function writeAtClose(server: Server, log: PartLog, write: (line: string) => void): void {
  const writers = heldByServer.get(server) ?? new Map<PartLog, (line: string) => void>()
  if (writers.size === 0) {
    heldByServer.set(server, writers)
    server.once('close', () => {
      for (const [log, write] of writers) {
        if (log.held !== undefined) write(log.held)
        log.held = undefined
      }
      writers.clear()
    })
  }
  writers.set(log, write)
}
