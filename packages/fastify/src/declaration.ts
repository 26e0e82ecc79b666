import type { FastifyReply, FastifyRequest } from 'fastify'
import type { FilterItem } from 'strong-parameters'
import type { Declared, Shape } from 'strong-parameters/adapter'
import { hasWrappedErrorHandler, sendProblem } from './errors'
import { entered, layer, type StrongParamsOptions } from './layer'

// Loose arguments let this stand beside any hook without spoiling the route's inference.
type Hook = (request: unknown, reply: unknown, done: (error?: Error) => void) => void

/**
 * A `preHandler` hook that filters the request, made by `permit`.
 *
 * @example
 * const search: Declaration<{ q?: string }> = permit({ q: String })
 */
export interface Declaration<T> extends Declared<T>, Hook {
  /** A copy with these options, which bind only that copy. */
  with(options: StrongParamsOptions): Declaration<T>
}

/**
 * Declares what a route permits. The result goes to `request.permitted`, and replaces
 * `request.body`.
 *
 * @example
 * const newUser = permit({ user: required({ name: required(String) }) })
 * app.post('/users', { preHandler: newUser }, async (request) => newUser.from(request).user)
 */
export function permit<const Filters extends readonly FilterItem[]>(
  ...filters: Filters
): Declaration<Shape<Filters>> {
  const middleware = (run: (request: FastifyRequest) => void): Hook =>
    function permit(unknownRequest, reply, done) {
      const request = entered(unknownRequest as FastifyRequest)
      try {
        run(request)
      } catch (error) {
        const refusal = !hasWrappedErrorHandler(request) && layer.clientError(request, error)
        if (refusal && layer.repliesTo(request, error)) {
          return sendProblem(reply as FastifyReply, refusal)
        }
        return done(error as Error)
      }
      done()
    }
  return layer.declare(filters, middleware) as Declaration<Shape<Filters>>
}
