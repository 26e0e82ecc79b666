import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import type { FilterItem, Params } from 'strong-parameters'
import type { Declared, ReplyOptions, Shape } from 'strong-parameters/adapter'
import { hasWrappedErrorHandler, wrapErrorHandler } from './errors'
import { addConfig, configsOf, entered, layer, sendProblem } from './layer'
import { documentRoute } from './swagger'

export * from 'strong-parameters'

declare module 'fastify' {
  interface FastifyRequest {
    /** Path, body and query as one unpermitted `Params`. */
    readonly parameters: Params
    /** The result of the latest declaration. `declaration.from(request)` is the typed way to it. */
    permitted: Record<string, unknown>
  }
}

/**
 * The options of `strongParams` and of a declaration's `with`.
 *
 * @example
 * const options: StrongParamsOptions = { onUnpermitted: 'raise', handleErrors: false }
 */
export type StrongParamsOptions = ReplyOptions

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

// Fastify passes its own options for `register` on to the plugin.
const REGISTER_OPTIONS: readonly string[] = ['prefix', 'logLevel', 'logSerializers']

/**
 * Gives each request `request.parameters`, answers the client's errors as
 * `application/problem+json`, and documents declared routes for @fastify/swagger. Await it before
 * adding routes.
 *
 * @example
 * await app.register(strongParams, { onUnpermitted: 'raise' })
 */
export const strongParams: FastifyPluginAsync<StrongParamsOptions> = fastifyPlugin(
  async (app: FastifyInstance, options: StrongParamsOptions): Promise<void> => {
    const ours = Object.entries(options).filter(([name]) => !REGISTER_OPTIONS.includes(name))
    const isFirst = configsOf(app).length === 0
    addConfig(app, layer.configure(Object.fromEntries(ours)))
    if (!isFirst) return
    app.decorateRequest(layer.stateKey, null)
    app.decorateRequest('permitted', undefined as never)
    app.decorateRequest('parameters', {
      getter(): Params {
        return layer.parameters(entered(this))
      },
    })
    app.addHook('onRoute', function (route) {
      wrapErrorHandler(route)
      documentRoute(route, () => configsOf(this))
    })
  },
  { name: 'strong-parameters', fastify: '4.x || 5.x' },
)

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
