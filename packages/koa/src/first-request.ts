import { RouteChain, type Turn } from 'strong-parameters/adapter'
import { guard, type Routed } from './guard'

/**
 * Inside a router, `strongParams()` first runs when the router has already taken the handlers for
 * that request. It then guards each route as a whole, from the router's setting `routerPath`.
 */
export function guardMatched(
  ctx: Routed,
  middleware: unknown,
  next: () => Promise<unknown>,
): Promise<unknown> {
  const routes = (Array.isArray(ctx.matched) ? ctx.matched : [])
    .filter(({ methods }) => methods.includes(ctx.method))
    .map(({ path, stack }) => ({ path, stack }))
  // So that a later router meets the setter.
  const { router } = ctx
  delete ctx.router
  ctx.router = router
  let turn: Turn | undefined
  let current = ctx.routerPath
  const enter = (index: number): void => {
    turn?.leave('passed')
    const route = routes.splice(0, index + 1).at(-1)
    turn = route && guard.enter(ctx, ctx.res, new RouteChain(route.stack), 0)
  }
  enter(routes.findIndex(({ stack }) => stack.some((handler) => handler === middleware)))
  Object.defineProperty(ctx, 'routerPath', {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(path: unknown): void {
      current = path
      enter(routes.findIndex((route) => route.path === path))
    },
  })
  return next().finally(() => turn?.end('returned'))
}
