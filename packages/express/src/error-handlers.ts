import { types } from 'node:util'
import type { Next, Request } from './layer'
import { type App, type Handler, type Layer, replaceHandler, stackOf } from './router'

const WRAPPED = Symbol.for('strong-parameters.error-handler')

type Around = (req: Request, handler: () => unknown) => unknown
type ErrorHandler = (error: unknown, req: unknown, res: unknown, next: Next) => unknown

/**
 * Runs through `around` each error handler of an app and its parents. Earlier middleware,
 * such as connect-timeout, can pass on an error while a route's handler still has the request.
 */
export function aroundErrorHandlers(app: App | undefined, around: Around): void {
  const seen = new Set<unknown>()
  const visit = (stack: readonly Pick<Layer, 'handle' | 'route'>[] | undefined): void => {
    if (stack === undefined || seen.has(stack)) return
    seen.add(stack)
    for (const layer of stack) {
      const { handle, route } = layer
      if (handle.length !== 4) visit(route?.stack ?? stackOf(handle))
      else if (!(WRAPPED in handle)) replaceHandler(layer, wrapped(handle, around))
    }
  }
  for (let outer = app; outer; outer = outer.parent) visit(stackOf(outer))
}

/** Passes a rejection on, as Express 5 does, unless express-async-errors has done so already. */
function run(
  handler: ErrorHandler,
  error: unknown,
  req: unknown,
  res: unknown,
  next: Next,
): unknown {
  const passedOn = new Set<unknown>()
  const result = handler(error, req, res, (onward) => {
    passedOn.add(onward)
    next(onward)
  })
  if (!types.isPromise(result)) return result
  return result.catch(
    (thrown) => passedOn.has(thrown) || next(thrown || new Error('Rejected promise')),
  )
}

function wrapped(handler: Handler, around: Around): Handler {
  const wrapper: ErrorHandler = (error, req, res, next) =>
    around(req as Request, () => run(handler as ErrorHandler, error, req, res, next))
  Object.defineProperty(wrapper, 'name', { value: handler.name })
  return Object.assign(wrapper, handler, { [WRAPPED]: true })
}
