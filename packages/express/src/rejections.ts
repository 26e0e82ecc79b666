import { types } from 'node:util'
import type { Handler } from './internals'
import { layer, type Next, type Request, type Response } from './layer'

/**
 * Express 4 ignores a handler's promise, so a refusal in an `async` handler would let any client end
 * the process. This passes such a rejection on as Express 5 does, and leaves any other unhandled.
 */
export function passingRefusalsOn(handler: Handler): Handler {
  const ownsPromise = types.isAsyncFunction(handler)
  return (req, res, next) => {
    let hasFailed = false
    const onward: Next = (error) => {
      hasFailed ||= Boolean(error)
      return next(error)
    }
    const result = handler(req, res, onward)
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
