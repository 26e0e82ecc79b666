import { RouteChain, RouteCheck } from 'strong-parameters/adapter'
import {
  type Handler,
  isParamMiddleware,
  type Layer,
  MATCHED_ROUTE,
  matchedBy,
  noteRunning,
  stackOf,
} from './internals'
import { CONFIG, type Context, layer } from './layer'

export const check = new RouteCheck(layer)

const ORIGINAL = Symbol.for('strong-parameters.handler')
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
  [WRAPPED]?: { path: Layer['path']; stack: Handler[]; count: number; chain: RouteChain }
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
          if (matched.methods.length > 0) chainOf(matched)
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

/** What a route declares. The first time, its handlers are wrapped. */
export function chainOf(route: Wrapped): RouteChain {
  const { path, stack, [WRAPPED]: wrapped } = route
  // A router that is nested in another keeps this record, but its routes get new paths.
  if (wrapped?.path === path && wrapped.stack === stack && wrapped.count === stack.length)
    return wrapped.chain
  const handlers = stack.map(originalOf)
  const chain = new RouteChain(handlers)
  // A new list, as routes with several paths share theirs.
  route.stack = handlers.map((handler, position) => {
    if (!chain.checks(position) || !isRouteHandler(handler)) return handler
    const next = handlers[position + 1]
    return wrap(handler, route, chain, position, next === undefined || stackOf(next) !== undefined)
  })
  route[WRAPPED] = { path, stack: route.stack, count: stack.length, chain }
  return chain
}

/** Not a router, which has routes of its own, nor `strongParams()`. */
export function isRouteHandler(handler: Handler): boolean {
  return !isParamMiddleware(handler) && stackOf(handler) === undefined && !(CONFIG in handler)
}

/** `isLast` says that the handler's `next` leads out of the route, or into a router. */
function wrap(
  handler: Handler,
  route: Layer,
  chain: RouteChain,
  position: number,
  isLast: boolean,
): Handler {
  const wrapper: Handler = (unknownCtx, next) => {
    const ctx = unknownCtx as Routed
    const passOn = (): Promise<unknown> => {
      check.passOn(ctx)
      return next().finally(() => check.resume(ctx, chain, position))
    }
    noteRunning(ctx, route)
    const onward = check.before(ctx, chain, position) && isLast ? passOn : next
    const guard = ctx[GUARD]
    return guard ? guard(handler, [ctx, onward], chain, position) : handler(ctx, onward)
  }
  // Tools that list routes read a handler's name, and what the app has put on it.
  Object.defineProperty(wrapper, 'name', { value: handler.name })
  return Object.assign(wrapper, handler, { [ORIGINAL]: handler })
}

/** A route's handler as the app gave it. */
export function originalOf(handler: Handler & { [ORIGINAL]?: Handler }): Handler {
  return handler[ORIGINAL] ?? handler
}
