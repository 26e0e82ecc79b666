import type {
  FastifyError,
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  RouteOptions,
} from 'fastify'
import type { ParamsError } from 'strong-parameters'
import type { Hook } from './internals'
import { entered, layer } from './layer'

const WRAPPED = Symbol.for('strong-parameters.handles-errors')

/** False without the plugin, and for a route that was added before the plugin had loaded. */
function hasWrappedErrorHandler(request: FastifyRequest): boolean {
  return WRAPPED in Object(request.routeOptions.config)
}

/**
 * Wraps the route's own error handler. A handler set on the instance would be lost as soon as the
 * app set its own, and an `onError` hook can't reply.
 */
export function wrapErrorHandler(route: RouteOptions): void {
  const earlier = route.errorHandler
  route.config = { ...route.config, [WRAPPED]: true } as NonNullable<RouteOptions['config']>
  route.errorHandler = function strongParamsErrors(
    this: FastifyInstance,
    error: FastifyError,
    request: FastifyRequest,
    reply: FastifyReply,
  ): unknown {
    const refusal = layer.clientError(entered(request), error)
    if (refusal && layer.repliesTo(request, error)) return sendProblem(reply, refusal)
    const passed = refusal ?? error
    if (earlier) return earlier.call(this, passed, request, reply)
    if (passed instanceof Error) throw passed
    // Fastify would send anything else that is thrown from here as a 200.
    return request.server.errorHandler(passed, request, reply)
  }
}

/** A hook that runs `work`, and ends the request with what that throws. */
export function hookFor(work: (request: FastifyRequest, reply: FastifyReply) => void): Hook {
  const strongParams = (
    request: FastifyRequest,
    reply: FastifyReply,
    done: (error?: Error) => void,
  ): void => {
    try {
      work(entered(request), reply)
    } catch (error) {
      stop(request, reply, done, error)
      return
    }
    done()
  }
  return strongParams as Hook
}

/** Ends a hook with an error. */
export function stop(
  request: FastifyRequest,
  reply: FastifyReply,
  done: (error?: Error) => void,
  error: unknown,
): void {
  if (!answered(request, reply, error)) done(error as Error)
}

/** Replies to the client's error where the plugin won't. A unit test's plain request has no route. */
export function answered(request: FastifyRequest, reply: FastifyReply, error: unknown): boolean {
  if (request.routeOptions === undefined || hasWrappedErrorHandler(request)) return false
  const refusal = layer.clientError(request, error)
  if (refusal === undefined || !layer.repliesTo(request, error)) return false
  sendProblem(reply, refusal)
  return true
}

function sendProblem(reply: FastifyReply, refusal: ParamsError): void {
  // As bytes, so that neither a response schema nor a serialiser changes it.
  reply
    .code(refusal.status)
    .type('application/problem+json; charset=utf-8')
    .send(Buffer.from(JSON.stringify(refusal.toProblem())))
}
