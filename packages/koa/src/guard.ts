import { AsyncLocalStorage } from 'node:async_hooks'
import { RouteChain, RouteGuard, type Turn } from 'strong-parameters/adapter'
import { type Context, layer } from './layer'
import { type Handler, type Layer, stackOf } from './router'

export const guard = new RouteGuard(layer, new AsyncLocalStorage())

const ORIGINAL = Symbol.for('strong-parameters.handler')
const ROUTER = Symbol.for('strong-parameters.router')
const PREPARED = Symbol.for('strong-parameters.prepared')

export interface Routed extends Context {
  matched?: (Layer & { [PREPARED]?: { stack: unknown; length: number } })[]
  router?: unknown
  routerPath?: unknown
  [ROUTER]?: unknown
}

/** A route's handler as the app gave it. */
export function originalOf(handler: Handler): Handler {
  return (handler as { [ORIGINAL]?: Handler })[ORIGINAL] ?? handler
}

/**
 * A router sets `ctx.router` once it has matched, and before it reads the routes' handlers. So a
 * setter on the app's context meets every route: nested, in a mounted app, or added late.
 */
export function watchRoutes(ctx: Routed): void {
  if (ROUTER in ctx) return
  guard.watchQueryOn(ctx.app.request)
  const context: Partial<Routed> = ctx.app.context
  Object.defineProperties(context, {
    [ROUTER]: { value: context.router, writable: true, configurable: true },
    router: {
      configurable: true,
      get(this: Routed): unknown {
        return this[ROUTER]
      },
      set(this: Routed, router: unknown): void {
        this[ROUTER] = router
        if (Array.isArray(this.matched)) for (const route of this.matched) prepare(route)
      },
    },
  })
}

function prepare(route: NonNullable<Routed['matched']>[number]): void {
  const { stack, methods, [PREPARED]: prepared } = route
  if (!Array.isArray(stack) || !(methods?.length > 0)) return
  if (prepared?.stack === stack && prepared.length === stack.length) return
  const handlers = stack.map(originalOf)
  const chain = new RouteChain(handlers)
  // A new list, as routes with several paths share theirs.
  route.stack = handlers.map((handler, position) => {
    // `router.param` is middleware, and a router has routes of its own.
    const isPassedOver = 'param' in handler || stackOf(handler) !== undefined
    return chain.guards(position) && !isPassedOver ? guarded(handler, chain, position) : handler
  })
  route[PREPARED] = { stack: route.stack, length: stack.length }
}

function guarded(handler: Handler, chain: RouteChain, position: number): Handler {
  const wrapper: Handler = (ctx, next) => {
    const turn = guard.enter(ctx as Context, (ctx as Context).res, chain, position)
    return turn ? run(handler, turn, ctx, next) : handler(ctx, next)
  }
  // Tools that list routes read a handler's name, and what the app has put on it.
  Object.defineProperty(wrapper, 'name', { value: handler.name })
  return Object.assign(wrapper, handler, { [ORIGINAL]: handler })
}

function run(handler: Handler, turn: Turn, ctx: unknown, next: () => Promise<unknown>): unknown {
  const passOn = (): Promise<unknown> => {
    turn.leave('passed')
    return next().finally(() => turn.resume())
  }
  try {
    const result = turn.call(handler, undefined, ctx, passOn, undefined)
    if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') {
      turn.end('returned')
      return result
    }
    // Beside Koa's own wait for it, which saves each request a tick.
    const promise = Promise.resolve(result)
    promise.then(
      () => turn.end('returned'),
      () => turn.end('failed'),
    )
    return promise
  } catch (error) {
    turn.end('failed')
    throw error
  }
}
