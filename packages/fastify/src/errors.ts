import type {
  FastifyError,
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  RouteOptions,
} from 'fastify'
import type { ParamsError } from 'strong-parameters'
import { asFailure } from 'strong-parameters/adapter'
import type { Hook } from './internals'
import { entered, layer } from './layer'

const WRAPPED = Symbol.for('strong-parameters.handles-errors')

/**
 * Nothing if the error is left to the app. For a function of the app's it is a promise, which waits
 * until the reply has been sent, and rejects with what that function throws.
 */
type Answering = 'sent' | Promise<void> | undefined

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
    const passOn = (passed: unknown): unknown => {
      if (earlier) return earlier.call(this, passed as FastifyError, request, reply)
      if (passed instanceof Error) throw passed
      // Fastify would send anything else that is thrown from here as a 200.
      return request.server.errorHandler(passed, request, reply)
    }
    const answering = refusal && answer(refusal, error, request, reply)
    if (!answering) return passOn(refusal ?? error)
    if (answering === 'sent') return undefined
    // Given the reply, Fastify waits for a handler that sends it later.
    return answering.catch((thrown) => passOn(thrown) ?? reply)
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
  const answering = answerAtOnce(request, reply, error)
  if (answering === undefined) done(error as Error)
  else if (answering !== 'sent') answering.catch(done)
}

/** Replies to the client's error where the plugin won't. A unit test's plain request has no route. */
export function answerAtOnce(
  request: FastifyRequest,
  reply: FastifyReply,
  error: unknown,
): Answering {
  if (request.routeOptions === undefined || hasWrappedErrorHandler(request)) return undefined
  const refusal = layer.clientError(request, error)
  return refusal && answer(refusal, error, request, reply)
}

/** Answers as `handleErrors` says. */
function answer(
  refusal: ParamsError,
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): Answering {
  const handler = layer.takeErrorHandler(request, error)
  if (!handler) return undefined
  if (handler === true) {
    sendProblem(reply, refusal)
    return 'sent'
  }
  const send = async (): Promise<void> => {
    // A reply is a thenable, which gives nothing once it has been sent.
    const payload = await handler(refusal, request, reply)
    await (payload === undefined ? reply : reply.send(payload))
  }
  return send().catch((thrown) => Promise.reject(asFailure(thrown)))
}

function sendProblem(reply: FastifyReply, refusal: ParamsError): void {
  // As bytes, so that neither a response schema nor a serialiser changes it.
  reply
    .code(refusal.status)
    .type('application/problem+json; charset=utf-8')
    .send(Buffer.from(JSON.stringify(refusal.toProblem())))
}
