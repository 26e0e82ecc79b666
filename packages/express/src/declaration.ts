import type { FilterItem } from 'strong-parameters'
import type { Declared, Shape } from 'strong-parameters/adapter'
import { layer, type Middleware, type Request, type StrongParamsOptions } from './layer'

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
 * Declares what a route permits. The result goes to `req.permitted`, and replaces `req.body`.
 *
 * @example
 * const newUser = permit({ user: required({ name: required(String) }) })
 * app.post('/users', newUser, (req, res) => res.json(newUser.from(req).user))
 */
export function permit<const Filters extends readonly FilterItem[]>(
  ...filters: Filters
): Declaration<Shape<Filters>> {
  const middleware = (run: (req: Request) => void): Middleware =>
    function permit(req, _res, next) {
      try {
        run(req as Request)
      } catch (error) {
        return next(error)
      }
      next()
    }
  return layer.declare(filters, middleware) as Declaration<Shape<Filters>>
}
