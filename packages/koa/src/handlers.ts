import { type Handler, isParamMiddleware, stackOf } from './internals'
import { CONFIG } from './layer'

// A route's handlers as the app gave them, whether or not they have been wrapped.

/** Where a wrapper keeps the handler. */
export const ORIGINAL = Symbol.for('strong-parameters.handler')

/** Not a router, which has routes of its own, nor `strongParams()`. */
export function isRouteHandler(handler: Handler): boolean {
  return !isParamMiddleware(handler) && stackOf(handler) === undefined && !(CONFIG in handler)
}

export function originalOf(handler: Handler & { [ORIGINAL]?: Handler }): Handler {
  return handler[ORIGINAL] ?? handler
}
