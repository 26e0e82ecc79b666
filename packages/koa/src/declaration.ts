import type { FilterItem } from 'strong-parameters'
import type { Declared, Shape } from 'strong-parameters/adapter'
import { answer } from './errors'
import { type Context, layer, type Middleware, type StrongParamsOptions } from './layer'

/**
 * A route middleware that filters the request, made by `permit`.
 *
 * @example
 * const search: Declaration<{ q?: string }> = permit({ q: String })
 */
export interface Declaration<T> extends Declared<T>, Middleware {
  /** A copy with these options, which bind only that copy. */
  with(options: StrongParamsOptions): Declaration<T>
}

/**
 * Declares what a route permits. The result goes to `ctx.permitted`, and replaces
 * `ctx.request.body`.
 *
 * @example
 * const newUser = permit({ user: required({ name: required(String) }) })
 * router.post('/users', newUser, (ctx) => { ctx.body = newUser.from(ctx).user })
 */
export function permit<const Filters extends readonly FilterItem[]>(
  ...filters: Filters
): Declaration<Shape<Filters>> {
  const middleware = (run: (ctx: Context) => void): Middleware =>
    function permit(ctx, next) {
      try {
        run(ctx as Context)
      } catch (error) {
        // Where `strongParams()` will answer, the middleware in between gets its chance first.
        const failure = Promise.reject(error)
        return layer.hasEntered(ctx as Context)
          ? failure
          : failure.catch(() => answer(ctx as Context, error))
      }
      return next()
    }
  return layer.declare(filters, middleware) as Declaration<Shape<Filters>>
}
