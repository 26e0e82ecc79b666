import type { FastifyReply, FastifyRequest } from 'fastify'
import type { FilterItem } from 'strong-parameters'
import type { Declared, PartMethods, Shape } from 'strong-parameters/adapter'
import { answerAtOnce, stop } from './errors'
import { type DeclarationOptions, entered, type Hook, layer } from './layer'
import type { Types } from './part-declaration'

/**
 * A `preHandler` hook that filters the request, made by `permit`.
 *
 * @example
 * const search: Declaration<{ q?: string }> = permit({ q: String })
 */
export interface Declaration<T> extends Declared<T>, Hook {
  /** A copy with these options, which bind only that copy. */
  with(options: DeclarationOptions): Declaration<T>
}

/**
 * The type of `permit`.
 *
 * @example
 * const { body }: Permit = permit
 */
export interface Permit extends PartMethods<Types> {
  /**
   * Declares path, body and query as one object. The result goes to `request.permitted`, and replaces
   * `request.body`.
   *
   * @example
   * const newUser = permit({ user: required({ name: required(String) }) })
   * app.post('/users', { preHandler: newUser }, async (request) => newUser.from(request).user)
   */
  <const Filters extends readonly FilterItem[]>(...filters: Filters): Declaration<Shape<Filters>>
  /**
   * Says that a route wants its input raw, as a proxy or a webhook does. With a `part`, the
   * other part still has to be declared.
   *
   * @example
   * app.post('/webhook', { preHandler: permit.raw() }, receive)
   */
  raw(part?: 'body' | 'query'): Hook
  /**
   * Marks a route that filters inside a handler, or passes the request on. Under `'deny'` its
   * undeclared parts are withheld rather than refused, and it is not logged.
   *
   * @example
   * app.post('/notes', { preHandler: permit.later() }, async (request) => request.parameters.expect('text'))
   */
  later(): Hook
}

/**
 * Declares what a route permits: part by part, or in one call for the whole request.
 *
 * @example
 * app.post('/users', { preHandler: permit.body({ name: required(String) }) }, createUser)
 */
export const permit = Object.assign(
  (...filters: unknown[]) => layer.declare(filters, middleware),
  layer.declareByPart({ middleware, handler }),
) as Permit

type Run = (request: FastifyRequest) => void | Promise<void>

function middleware(run: Run): Hook {
  return function permit(unknownRequest, reply, done) {
    const request = entered(unknownRequest as FastifyRequest)
    let running: ReturnType<Run>
    try {
      running = run(request)
    } catch (error) {
      return stop(request, reply as FastifyReply, done, error)
    }
    // Not returned, as Fastify would then go on twice.
    if (running)
      running.then(
        () => done(),
        (error) => stop(request, reply as FastifyReply, done, error),
      )
    else done()
  }
}

function handler(run: Run, handle: (...args: unknown[]) => unknown): object {
  return function handled(this: unknown, request: FastifyRequest, reply: FastifyReply): unknown {
    const fail = (error: unknown): unknown => {
      const answering = answerAtOnce(request, reply, error)
      if (answering === undefined) throw error
      return answering === 'sent' ? reply : answering
    }
    let running: ReturnType<Run>
    try {
      running = run(entered(request))
    } catch (error) {
      return fail(error)
    }
    if (!running) return handle.call(this, request, reply)
    return running.then(() => {
      const returned = handle.call(this, request, reply)
      // A handler that returns nothing replies later, and Fastify waits only if given the reply.
      return returned === undefined ? reply : returned
    }, fail)
  }
}
