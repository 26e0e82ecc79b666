import { AsyncLocalStorage } from 'node:async_hooks'
import { types } from 'node:util'
import { type Reply, type RouteChain, RouteGuard, type Turn } from 'strong-parameters/adapter'
import {
  type App,
  type Handler,
  type Layer,
  lookingLike,
  replaceHandler,
  stackOf,
  type WithRouterNext,
} from './internals'
import { layer, type Next, type Request } from './layer'
import type { Guard } from './routes'

// What only `onUndeclaredRoute: 'raise'` needs of Express.

export const routeGuard = new RouteGuard(layer, new AsyncLocalStorage())

const WRAPPED = Symbol.for('strong-parameters.error-handler')
const NOTHING = Symbol('nothing')

type ErrorHandler = (error: unknown, req: unknown, res: unknown, next: Next) => unknown

interface Routed extends Request, WithRouterNext {
  readonly app?: App
}

const seen = new WeakSet<RouteChain>()

export const guard: Guard = (handler, [req, res, next], chain, position) => {
  if (!seen.has(chain)) {
    seen.add(chain)
    exemptErrorHandlers((req as Routed).app)
  }
  const scope = chain.guards(position) && routeGuard.close(req, res as Reply, chain, position)
  return scope ? run(handler, scope, req, res, next) : handler(req, res, next)
}

function run(handler: Handler, scope: Turn, req: Routed, res: unknown, next: Next): unknown {
  const routerNext = req.next as Next
  let passedOn: unknown = NOTHING
  const leaveBy = (onward: Next, error: unknown): void => {
    passedOn = error
    if (req.next === viaRequest) req.next = routerNext
    scope.leave(error && error !== 'route' && error !== 'router' ? 'failed' : 'passed')
    scope.outside(() => onward(error))
  }
  const viaRequest: Next = (error) => leaveBy(routerNext, error)
  req.next = viaRequest
  try {
    const result = scope.call(handler, undefined, req, res, (error) => leaveBy(next, error))
    // Express 4 ignores a promise, so the guard's error would end the process. Any other thenable
    // is left to Express, as an ORM's query runs when its `then` is called.
    if (!types.isPromise(result)) {
      scope.stop()
      return result
    }
    return void result.then(
      () => scope.stop(),
      (error) => {
        scope.stop()
        // express-async-errors has passed it on already.
        if (error !== passedOn) leaveBy(next, error || new Error('Rejected promise'))
      },
    )
  } catch (error) {
    scope.stop()
    return leaveBy(next, error)
  }
}

/**
 * Lets each error handler of an app and its parents see the data. Earlier middleware, such as
 * connect-timeout, can pass on an error while a route's handler still has the request.
 */
function exemptErrorHandlers(app: App | undefined): void {
  const visited = new Set<unknown>()
  const visit = (stack: readonly Pick<Layer, 'handle' | 'route'>[] | undefined): void => {
    if (stack === undefined || visited.has(stack)) return
    visited.add(stack)
    for (const entry of stack) {
      const { handle, route } = entry
      if (handle.length !== 4) visit(route?.stack ?? stackOf(handle))
      else if (!(WRAPPED in handle)) replaceHandler(entry, exempted(handle as ErrorHandler))
    }
  }
  for (let outer = app; outer; outer = outer.parent) visit(stackOf(outer))
}

function exempted(handler: ErrorHandler): Handler {
  const wrapper: ErrorHandler = (error, req, res, next) =>
    routeGuard.takeOver(req as Request, () => {
      const passedOn = new Set<unknown>()
      const result = handler(error, req, res, (onward) => {
        passedOn.add(onward)
        next(onward)
      })
      if (!types.isPromise(result)) return result
      // As Express 5 does, unless express-async-errors has passed the rejection on already.
      return result.catch(
        (thrown) => passedOn.has(thrown) || next(thrown || new Error('Rejected promise')),
      )
    })
  return Object.assign(lookingLike(wrapper, handler), { [WRAPPED]: true }) as unknown as Handler
}
