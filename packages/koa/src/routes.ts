import { RouteChain, RouteCheck } from 'strong-parameters/adapter'
import { callDeclared, isDeclaring } from './declared'
import { refuse } from './errors'
import { isRouteHandler, ORIGINAL, originalOf } from './handlers'
import {
  type Handler,
  isParamMiddleware,
  type Layer,
  MATCHED_ROUTE,
  matchedBy,
  noteRunning,
  stackOf,
} from './internals'
import { type Context, layer } from './layer'
import { safeToDrop } from './unawaited'

export const check = new RouteCheck(layer)

const ROUTE = Symbol.for('strong-parameters.route')
const WRAPPED = Symbol.for('strong-parameters.wrapped')
export const GUARD = Symbol.for('strong-parameters.run-guarded')

/** Calls a route's handler in the way that `'raise'` needs. */
export type Guard = (
  handler: Handler,
  args: [ctx: Context, next: () => Promise<unknown>],
  chain: RouteChain,
  position: number,
) => unknown

export interface Routed extends Context {
  [ROUTE]?: unknown
  [GUARD]?: Guard
}

/** The handlers that were put on a route, to notice when the app adds more. */
type Wrapped = Layer & {
  [WRAPPED]?: {
    path: Layer['path']
    stack: Handler[]
    count: number
    chain: RouteChain
    isWhole: boolean
  }
}

/**
 * A router names the route that it has matched before it reads the route's handlers. So a setter on
 * the app's context meets every route: nested, in a mounted app, or added late.
 */
export function watchRoutes(ctx: Routed): void {
  if (ROUTE in ctx) return
  Object.defineProperties(ctx.app.context, {
    [ROUTE]: { value: undefined, writable: true, configurable: true },
    [MATCHED_ROUTE]: {
      configurable: true,
      get(this: Routed): unknown {
        return this[ROUTE]
      },
      set(this: Routed, path: unknown): void {
        this[ROUTE] = path
        for (const matched of matchedBy(this) ?? [])
          if (matched.methods.length > 0) chainOf(matched, isDeclaring(this))
      },
    },
  })
}

/** Whether a router has given the request to a route that the setter has not met. */
export function hasMissedRoute(ctx: Routed): boolean {
  const matched: readonly Wrapped[] | undefined = matchedBy(ctx)
  if (matched === undefined) return ctx.params !== undefined
  return matched.some((route) => route.methods.includes(ctx.method) && !(WRAPPED in route))
}

/**
 * What a route declares. The first time, its handlers are wrapped: those that are checked or may
 * throw a refusal, or all if it `mayHaveEntry` in `declarations`, which stands before the first.
 */
export function chainOf(route: Wrapped, mayHaveEntry = false): RouteChain {
  const { path, stack, [WRAPPED]: wrapped } = route
  const isWhole = mayHaveEntry || wrapped?.isWhole === true
  // A router that is nested in another keeps this record, but its routes get new paths.
  const isSame = wrapped?.path === path && wrapped.stack === stack && wrapped.count === stack.length
  if (isSame && wrapped.isWhole === isWhole) return wrapped.chain
  const handlers = stack.map(originalOf)
  const chain = new RouteChain(handlers)
  // A new list, as routes with several paths share theirs.
  route.stack = handlers.map((handler, position) => {
    const isNeeded = isWhole
      ? !isParamMiddleware(handler)
      : isRouteHandler(handler) && (chain.checks(position) || !layer.isDeclaration(handler))
    return isNeeded ? wrap(route, handlers, position, chain, isWhole) : handler
  })
  route[WRAPPED] = { path, stack: route.stack, count: stack.length, chain, isWhole }
  return chain
}

function wrap(
  route: Layer,
  handlers: readonly Handler[],
  position: number,
  own: RouteChain,
  isWhole: boolean,
): Handler {
  const [handler, following] = handlers.slice(position) as [Handler, Handler?]
  const isChecked = isRouteHandler(handler)
  // The handler's `next` leads out of the route, or into a router.
  const isLast = following === undefined || stackOf(following) !== undefined
  /** `at` is the handler's position in `chain`. */
  const call = (
    ctx: Routed,
    next: () => Promise<unknown>,
    chain: RouteChain,
    at: number,
  ): unknown => {
    if (!isChecked || !chain.checks(at)) return handler(ctx, next)
    const passOn = (): Promise<unknown> => {
      check.passOn(ctx)
      return next().finally(() => check.resume(ctx, chain, at))
    }
    let onward = next
    try {
      if (check.before(ctx, chain, at) && isLast) onward = passOn
    } catch (error) {
      return refuse(ctx, error)
    }
    const guard = ctx[GUARD]
    return guard ? guard(handler, [ctx, onward], chain, at) : handler(ctx, onward)
  }
  const run = (ctx: Routed, next: () => Promise<unknown>): unknown => {
    noteRunning(ctx, route)
    if (!isWhole || !isDeclaring(ctx)) return call(ctx, next, own, position)
    return callDeclared({ route, handlers, position }, ctx, (chain, at) =>
      call(ctx, next, chain, at),
    )
  }
  const wrapper: Handler = (ctx, next) => safeToDrop(ctx as Routed, () => run(ctx as Routed, next))
  // Tools that list routes read a handler's name, and what the app has put on it.
  Object.defineProperty(wrapper, 'name', { value: handler.name })
  return Object.assign(wrapper, handler, { [ORIGINAL]: handler })
}
