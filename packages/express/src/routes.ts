import { RouteChain, RouteCheck } from 'strong-parameters/adapter'
import { callDeclared, isDeclaring } from './declared'
import { refuse } from './errors'
import { handlersFor, isRouteHandler, methodRunBy, ORIGINAL, originalOf } from './handlers'
import {
  type Handler,
  hasAsyncErrors,
  isExpress4,
  lookingLike,
  onEveryRoute,
  type Route,
  replaceHandler,
  type Step,
  stackOf,
  stepsOf,
  type WithRouterNext,
} from './internals'
import { layer, type Next, type Request } from './layer'
import { passingRefusalsOn } from './rejections'

export const check = new RouteCheck(layer)

const ROUTE = Symbol.for('strong-parameters.route')
const WATCHER = Symbol.for('strong-parameters.watcher')
const WRAPPED = Symbol.for('strong-parameters.wrapped')

/** Calls a route's handler in the way that `'raise'` needs. */
export type Guard = (
  handler: Handler,
  args: [req: Request, res: unknown, next: Next],
  chain: RouteChain,
  position: number,
) => unknown

/** What a `strongParams()` asks of the routes that come after it. */
export interface Watcher {
  readonly guard: Guard | undefined
  complain(cause: string): void
}

interface Routed extends Request, WithRouterNext {
  readonly app?: unknown
  readonly baseUrl?: string
  [ROUTE]?: unknown
  [WATCHER]?: Watcher
}

/** How many handlers a route had when they were wrapped, and the method of each request to it. */
interface Wrapped {
  readonly count: number
  readonly methods: WeakMap<object, string> | undefined
  /** An entry of `declarations` stands before them all, so then all are wrapped. */
  readonly isWhole: boolean
}

const ON_ROUTE = {
  __proto__: null,
  configurable: true,
  enumerable: true,
  get(this: Routed): unknown {
    return this[ROUTE]
  },
  set(this: Routed, route: unknown): void {
    this[ROUTE] = route
    if (Object(route) === route) enterRoute(route as Route, this)
  },
}

/**
 * Express sets `req.route` before a route's first handler, so a setter there meets every route:
 * nested, in a mounted app, or added late.
 */
function meetRoutes(req: Routed): void {
  const { route } = req
  Object.defineProperty(req, 'route', ON_ROUTE)
  // `strongParams()` may stand in a route itself.
  req.route = route
}

/**
 * Even where no route is checked, handlers are wrapped to warn of a late declaration, and on Express 4
 * for their rejections.
 */
export function watchUnchecked(req: Routed, hasLateDeclaration: boolean): void {
  if ((hasLateDeclaration || isExpress4(req.app)) && !(ROUTE in req)) meetRoutes(req)
}

/** Has each route that the request enters checked. */
export function watchRoutes(req: Routed, watcher: Watcher): void {
  const earlier = req[WATCHER]
  // An inner `strongParams()` may leave one part under an outer `'raise'`.
  if (earlier?.guard === undefined) req[WATCHER] = watcher
  if (earlier !== undefined) return
  meetRoutes(req)
  if (typeof req.next !== 'function' || req.baseUrl === undefined) {
    watcher.complain('strongParams() runs outside a router of Express')
  }
  watchCopies(req, watcher)
}

const watchingCopies = new WeakSet<Watcher>()

/** A spread of a request, as a batch endpoint makes, keeps the watcher but loses the setter. */
function watchCopies({ app }: Routed, watcher: Watcher): void {
  if (watchingCopies.has(watcher)) return
  watchingCopies.add(watcher)
  const [anyLayer] = stackOf(app) ?? []
  if (anyLayer === undefined || onEveryRoute(anyLayer, enterUnseenRoute)) return
  watcher.complain('this Express hides the routes that a copy of a request enters')
}

function enterUnseenRoute(route: Route, request: object): void {
  const req = request as Routed
  if (req[WATCHER] !== undefined && req[ROUTE] !== route) enterRoute(route, req)
}

function enterRoute(route: Route & { [WRAPPED]?: Wrapped }, req: Routed): void {
  const wrapped = route[WRAPPED]
  const isWhole = wrapped?.isWhole === true || isDeclaring(req)
  if (wrapped?.isWhole !== isWhole || wrapped.count !== route.stack.length) {
    const steps = stepsOf(route)
    if (steps === undefined) {
      req[WATCHER]?.complain("this Express hides its routes' handlers")
      return
    }
    Object.defineProperty(route, WRAPPED, {
      value: wrapSteps(route, steps, isWhole),
      configurable: true,
    })
  }
  // Express picks the handlers by this method, even if one of them then changes it.
  route[WRAPPED]?.methods?.set(req, String(req.method))
}

function wrapSteps(route: Route, steps: readonly Step[], isWhole: boolean): Wrapped {
  const methods = steps.some(({ method }) => !method) ? new WeakMap<object, string>() : undefined
  const byMethod = new Map<string, { handlers: (Handler | undefined)[]; chain: RouteChain }>()
  const forMethod = (method: string): { handlers: (Handler | undefined)[]; chain: RouteChain } => {
    let found = byMethod.get(method)
    if (found === undefined) {
      const handlers = handlersFor(route, method)
      found = { handlers, chain: new RouteChain(handlers) }
      byMethod.set(method, found)
    }
    return found
  }
  for (const [position, step] of steps.entries()) {
    const original = originalOf(step.handle)
    const isChecked = isRouteHandler(original)
    const handler = isChecked && dropsRejections(step) ? passingRefusalsOn(original) : original
    const isNeeded = isWhole
      ? original.length <= 3
      : isChecked && (!step.method || forMethod(step.method).chain.checks(position))
    if (!isNeeded && handler === original) continue
    /** `at` is the handler's position in `chain`. */
    const call = (
      req: Routed,
      res: unknown,
      next: Next,
      method: string,
      chain: RouteChain,
      at: number,
    ): unknown => {
      if (!isChecked || !chain.checks(at)) return handler(req, res, next)
      const passOn: Next = (signal) => {
        const leaves = signal
          ? signal === 'route' || signal === 'router'
          : isLast(route, method, position)
        if (leaves) check.passOn(req)
        return next(signal)
      }
      let onward = next
      try {
        if (check.before(req, chain, at)) onward = passOn
      } catch (error) {
        return refuse(error, req, res, next)
      }
      const guard = req[WATCHER]?.guard
      return guard ? guard(handler, [req, res, onward], chain, at) : handler(req, res, onward)
    }
    const wrapper: Handler = (unknownReq, res, next) => {
      const req = unknownReq as Routed
      const method = step.method ?? methodRunBy(route, methods?.get(req) ?? String(req.method))
      const { handlers, chain } = forMethod(method)
      if (!isWhole || !isDeclaring(req)) return call(req, res, next, method, chain, position)
      const own = { route, step, method: method.toUpperCase(), handlers, position }
      return callDeclared(own, [req, res, next], (onward, whole, at) =>
        call(req, res, onward, method, whole, at),
      )
    }
    replaceHandler(step, Object.assign(lookingLike(wrapper, original), { [ORIGINAL]: original }))
  }
  return { count: steps.length, methods, isWhole }
}

/** A declaration, and a handler inside its `handle`, pass their own on. */
function dropsRejections(step: Step): boolean {
  return isExpress4(step) && !hasAsyncErrors(step) && !layer.isDeclaration(step.handle)
}

/** Whether `next()` at this position leads out of the route, or into a router. */
function isLast(route: Route, method: string, position: number): boolean {
  const following = handlersFor(route, method).slice(position + 1)
  const next = following.find((handler) => handler !== undefined && handler.length <= 3)
  return next === undefined || stackOf(next) !== undefined
}
