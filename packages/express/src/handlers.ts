import type { AppConfig } from 'strong-parameters/adapter'
import { type Handler, type Route, stackOf } from './internals'

// A route's handlers as the app gave them, whether or not they have been wrapped.

// Where `strongParams()` keeps its options. No symbol, which wrappers of middleware don't copy.
export const CONFIG = 'strong-parameters.config'

/** Where a wrapper keeps the handler. */
export const ORIGINAL = Symbol.for('strong-parameters.handler')

/** Not an error handler, nor a router, which has routes of its own, nor `strongParams()`. */
export function isRouteHandler(handler: Handler & { [CONFIG]?: AppConfig }): boolean {
  return handler.length <= 3 && stackOf(handler) === undefined && handler[CONFIG] === undefined
}

/** The handlers that a method runs, as the app gave them, each at its position in the route. */
export function handlersFor(route: Route, method: string): (Handler | undefined)[] {
  const name = methodRunBy(route, method)
  return route.stack.map((step) =>
    (step.method ?? name) === name ? originalOf(step.handle) : undefined,
  )
}

/** A route without handlers for HEAD runs those for GET. */
export function methodRunBy({ stack }: Route, method: string): string {
  const name = method.toLowerCase()
  return name === 'head' && !stack.some((step) => step.method === name) ? 'get' : name
}

export function originalOf(handler: Handler & { [ORIGINAL]?: Handler }): Handler {
  return handler[ORIGINAL] ?? handler
}
