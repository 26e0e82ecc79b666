import { AsyncLocalStorage } from 'node:async_hooks'
import { RouteGuard } from 'strong-parameters/adapter'
import { layer } from './layer'
import type { Guard } from './routes'

// What only `onUndeclaredRoute: 'raise'` needs of Koa.

export const routeGuard = new RouteGuard(layer, new AsyncLocalStorage())

export const guard: Guard = (handler, [ctx, next], chain, position) => {
  const scope = chain.guards(position) && routeGuard.close(ctx, ctx.res, chain, position)
  if (!scope) return handler(ctx, next)
  const passOn = (): Promise<unknown> => {
    scope.leave('passed')
    return next().finally(() => scope.resume())
  }
  let result: unknown
  try {
    result = scope.call(handler, undefined, ctx, passOn, undefined)
  } catch (error) {
    result = Promise.reject(error)
  }
  const promise = Promise.resolve(result)
  promise.then(
    () => scope.end('returned'),
    () => scope.end('failed'),
  )
  return promise
}
