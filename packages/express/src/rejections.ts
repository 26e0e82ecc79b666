import { types } from 'node:util'
import {
  type Handler,
  isAsync,
  isExpress4,
  type Layer,
  lookingLike,
  mountedBy,
  paramCallbacksOf,
  replaceHandler,
  stackOf,
} from './internals'
import { layer, type Next, type Request, type Response } from './layer'

/**
 * Express 4 ignores a handler's promise, so a refusal in an `async` handler would let any client end
 * the process. This passes such a rejection on as Express 5 does, and leaves any other unhandled.
 */
export function passingRefusalsOn(
  handler: (...args: [...Parameters<Handler>, ...unknown[]]) => unknown,
): Handler {
  const ownsPromise = isAsync(handler)
  // A callback of `param` also gets the value and its name.
  return (req, res, next, ...rest: unknown[]) => {
    let hasFailed = false
    const onward: Next = (error) => {
      hasFailed ||= Boolean(error)
      return next(error)
    }
    const result = handler(req, res, onward, ...rest)
    // Any other thenable is left alone, as an ORM's query runs when its `then` is called.
    if (!types.isPromise(result)) return result
    return result.catch((error) => {
      // A plain function may return a promise that it has caught itself.
      if (hasFailed && !ownsPromise) return
      if (layer.clientError(req as Request, error) !== undefined) return next(error)
      // It may also have answered, which can't be told from a late failure. Express logs those too.
      if ((res as Response).headersSent && !ownsPromise) return console.error(error)
      throw error
    })
  }
}

/**
 * Does the same for what `use` and `param` have added to an app of Express 4, at any depth. Only
 * `async` functions are wrapped, so that other middleware costs no more than it did.
 */
export function wrapAsyncMiddleware(app: unknown, seen: Set<unknown> = new Set()): void {
  const stack = stackOf(app)
  if (stack === undefined || seen.has(stack)) return
  seen.add(stack)
  for (const callbacks of paramCallbacksOf(app as object)) {
    for (const [index, callback] of callbacks.entries())
      if (isAsync(callback)) callbacks[index] = wrapped(callback)
  }
  for (const entry of stack) {
    const { handle, route } = entry
    const inner = route ? route.stack.map((step) => step.handle) : [mountedBy(entry)]
    for (const router of inner) wrapAsyncMiddleware(router, seen)
    if (isAsyncMiddleware(entry)) replaceHandler(entry, wrapped(handle))
  }
}

function isAsyncMiddleware(entry: Layer): boolean {
  return isExpress4(entry) && entry.handle.length <= 3 && isAsync(entry.handle)
}

function wrapped(handler: Handler): Handler {
  return lookingLike(passingRefusalsOn(handler), handler)
}
