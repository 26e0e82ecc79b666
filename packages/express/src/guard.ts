import { AsyncLocalStorage } from 'node:async_hooks'
import { types } from 'node:util'
import { type Reply, RouteChain, RouteGuard, type Turn } from 'strong-parameters/adapter'
import { aroundErrorHandlers } from './error-handlers'
import { layer, type Next, type Request } from './layer'
import { type App, type Handler, type Route, replaceHandler, stackOf } from './router'

export const guard = new RouteGuard(layer, new AsyncLocalStorage())

const ORIGINAL = Symbol.for('strong-parameters.handler')
const ROUTE = Symbol.for('strong-parameters.route')
const PREPARED = Symbol.for('strong-parameters.prepared')
const NOTHING = Symbol('nothing')

interface Routed extends Request {
  readonly app?: App
  readonly baseUrl?: string
  next?: Next | undefined
  [ROUTE]?: Route | undefined
}

/** A route's handler as the app gave it. */
export function originalOf(handler: Handler): Handler {
  return (handler as { [ORIGINAL]?: Handler })[ORIGINAL] ?? handler
}

const ON_ROUTE = {
  __proto__: null,
  configurable: true,
  enumerable: true,
  get(this: Routed): unknown {
    return this[ROUTE]
  },
  set(this: Routed, route: Route | undefined): void {
    this[ROUTE] = route
    prepare(route, this)
  },
}

/**
 * Express sets `req.route` before a route's first handler, so a setter there meets every route:
 * nested, in a mounted app, or added late. False if no router of Express has the request.
 */
export function watchRoutes(req: Routed): boolean {
  if (!Object.hasOwn(req, ROUTE)) {
    const route = req.route as Route | undefined
    Object.defineProperty(req, 'route', ON_ROUTE)
    // `strongParams()` may stand in a route itself.
    req.route = route
  }
  return typeof req.next === 'function' && req.baseUrl !== undefined
}

function prepare(route: (Route & { [PREPARED]?: number }) | undefined, req: Routed): void {
  if (!Array.isArray(route?.stack) || route[PREPARED] === route.stack.length) return
  const steps: Route['stack'] = route.stack
  Object.defineProperty(route, PREPARED, { value: steps.length, configurable: true })
  aroundErrorHandlers(req.app, takeOver)
  const chains = new Map<string | undefined, RouteChain>()
  const chainOf = (method: string | undefined): RouteChain => {
    let chain = chains.get(method)
    if (chain === undefined) {
      chain = new RouteChain(handlersFor(route, String(method)))
      chains.set(method, chain)
    }
    return chain
  }
  for (const [position, step] of steps.entries()) {
    const handler = originalOf(step.handle)
    // An error handler sees the data, and a router has routes of its own.
    const isPassedOver = handler.length > 3 || stackOf(handler) !== undefined
    const isNeeded =
      step.method === undefined || chainOf(step.method.toUpperCase()).guards(position)
    if (isNeeded && !isPassedOver) replaceHandler(step, guarded(handler, position, chainOf))
  }
}

function takeOver(req: Request, handler: () => unknown): unknown {
  return guard.takeOver(req, handler)
}

/** The handlers that a method runs, each at its position in the route. */
export function handlersFor({ stack }: Route, method: string): (Handler | undefined)[] {
  const asked = method.toLowerCase()
  const name = asked === 'head' && !stack.some((step) => step.method === asked) ? 'get' : asked
  return stack.map((step) => ((step.method ?? name) === name ? originalOf(step.handle) : undefined))
}

function guarded(
  handler: Handler,
  position: number,
  chainOf: (method: string | undefined) => RouteChain,
): Handler {
  const wrapper: Handler = (req, res, next) => {
    const chain = chainOf((req as Routed).method)
    const turn = chain.guards(position) && guard.enter(req as Routed, res as Reply, chain, position)
    return turn ? run(handler, turn, req as Routed, res, next) : handler(req, res, next)
  }
  // Tools that list routes read a handler's name, and what the app has put on it.
  Object.defineProperty(wrapper, 'name', { value: handler.name })
  return Object.assign(wrapper, handler, { [ORIGINAL]: handler })
}

function run(handler: Handler, turn: Turn, req: Routed, res: unknown, next: Next): unknown {
  const routerNext = req.next as Next
  let passedOn: unknown = NOTHING
  const leaveBy = (onward: Next, error: unknown): void => {
    passedOn = error
    if (req.next === viaRequest) req.next = routerNext
    turn.leave(error && error !== 'route' && error !== 'router' ? 'failed' : 'passed')
    turn.outside(() => onward(error))
  }
  // `res.render` and `res.sendFile` pass their errors on through `req.next`.
  const viaRequest: Next = (error) => leaveBy(routerNext, error)
  req.next = viaRequest
  try {
    const result = turn.call(handler, undefined, req, res, (error) => leaveBy(next, error))
    // Express 4 ignores a promise, so the guard's error would end the process. Any other thenable
    // is left to Express, as an ORM's query runs when its `then` is called.
    if (!types.isPromise(result)) {
      turn.stop()
      return result
    }
    return void result.then(
      () => turn.stop(),
      (error) => {
        turn.stop()
        // express-async-errors has passed it on already.
        if (error !== passedOn) leaveBy(next, error || new Error('Rejected promise'))
      },
    )
  } catch (error) {
    turn.stop()
    return leaveBy(next, error)
  }
}
