import type { RouteGuard, Turn } from 'strong-parameters/adapter'
import { isRouteHandler } from './handlers'
import { CAPTURES, type Layer, MATCHED_ROUTE, matchedBy, noteRunning } from './internals'
import type { Context } from './layer'
import { chainOf, check, type Routed } from './routes'

// Inside a router, `strongParams()` first runs when the router has already taken the handlers for
// that request, so they can't be wrapped for it. Each of its routes is then checked as a whole.

/** `middleware` is the `strongParams()` that is running. `guard` is given under `'raise'`. */
export async function checkFirstRequest(
  ctx: Routed,
  middleware: unknown,
  next: () => Promise<unknown>,
  guard: RouteGuard<Context> | undefined,
): Promise<unknown> {
  const { [MATCHED_ROUTE]: named } = ctx
  let { [CAPTURES]: captures } = ctx
  // So that later routers, and later requests, meet the setter.
  delete ctx[MATCHED_ROUTE]
  ctx[MATCHED_ROUTE] = named

  const matched = matchedBy(ctx) ?? []
  const count = matched.length
  const layers = matched.filter(
    ({ methods }) => methods.length === 0 || methods.includes(ctx.method),
  )
  const own = layers.findIndex(({ stack }) => stack.some((handler) => handler === middleware))
  // Behind a wrapper it is not found, and is taken for middleware of the router.
  const start = own === -1 ? layers.findIndex(({ methods }) => methods.length === 0) : own
  const remaining = start === -1 ? [] : layers.slice(start)
  let scope: Turn | undefined
  const enter = (layer: Layer | undefined): void => {
    scope?.leave('passed')
    check.passOn(ctx)
    if (!layer?.methods.length || !layer.stack.some(isRouteHandler)) return
    noteRunning(ctx, layer)
    check.before(ctx, chainOf(layer), 0)
    scope = guard?.close(ctx, ctx.res, chainOf(layer), 0)
  }
  Object.defineProperty(ctx, CAPTURES, {
    configurable: true,
    enumerable: true,
    get: () => captures,
    set(value: unknown): void {
      captures = value
      // Once another router has matched, its handlers are wrapped as usual.
      enter(matched.length === count ? remaining.shift() : undefined)
    },
  })
  try {
    enter(remaining.shift())
    return await next()
  } finally {
    scope?.end('returned')
  }
}
