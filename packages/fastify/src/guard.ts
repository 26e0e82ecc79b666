import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { RouteChain, type Turn } from 'strong-parameters/adapter'
import { type Hook, hooksOf, type RouteContext, routeContextOf } from './internals'
import { guard, interrupt, isThenable, sharerOfRoute } from './later-hooks'
import { entered } from './layer'

const GUARDED = Symbol.for('strong-parameters.guarded')

/** A route's own hooks and its handler, in the order in which they run. */
export function stepsOf({ onRequest, preValidation, preHandler, handler }: RouteOptions): Hook[] {
  return [onRequest ?? [], preValidation ?? [], preHandler ?? [], handler].flat() as Hook[]
}

/** Wraps what runs of a route once its body is parsed. The route has an error handler by now. */
export function guardRoute(route: RouteOptions): void {
  const chain = new RouteChain(stepsOf(route))
  const prepare = sharerOfRoute()
  let position = [route.onRequest ?? []].flat().length
  const wrap = (step: unknown): Hook => {
    const at = position++
    return chain.guards(at) ? guarded(step as Hook, chain, at, prepare) : (step as Hook)
  }
  for (const name of ['preValidation', 'preHandler'] as const) {
    if (route[name]) route[name] = [route[name]].flat().map(wrap) as never
  }
  // @fastify/websocket calls such a handler with a socket first.
  if (!(route as { websocket?: unknown }).websocket) route.handler = wrap(route.handler)
  const { errorHandler } = route
  route.errorHandler = function (error, request, reply) {
    guard.interrupt(request)
    return errorHandler?.call(this, error, request, reply)
  }
  route.config = { ...route.config, [GUARDED]: true } as NonNullable<RouteOptions['config']>
}

/**
 * Guards the handler of a route that was added before the plugin had loaded. It is a hook for the
 * whole app, so it is added only where there are such routes.
 */
export function guardEarlierRoutes(app: FastifyInstance, complain: () => void): void {
  const met = new WeakSet<object>()
  app.addHook('preHandler', (request, _reply, done) => {
    const context = routeContextOf(request)
    if (context === undefined) complain()
    else if (!met.has(context) && !request.is404) {
      met.add(context)
      if (!(GUARDED in request.routeOptions.config)) guardContext(context, request.server)
    }
    done()
  })
}

function guardContext(context: RouteContext, app: FastifyInstance): void {
  const added = hooksOf(app)
  // A route's own hooks come after those of `addHook`.
  const own = ['onRequest', 'preValidation', 'preHandler'].flatMap(
    (name) => context[name]?.slice(added[name]?.length) ?? [],
  )
  const chain = new RouteChain([...own, context.handler])
  context.handler = guarded(context.handler, chain, own.length, sharerOfRoute())
  context.onError = [...(context.onError ?? []), interrupt]
}

function guarded(
  step: Hook,
  chain: RouteChain,
  position: number,
  prepare: (request: FastifyRequest) => void,
): Hook {
  function wrapper(this: unknown, unknownRequest: unknown, reply: unknown, done: unknown): unknown {
    const request = entered(unknownRequest as FastifyRequest)
    const turn = guard.enter(request, (reply as FastifyReply).raw, chain, position)
    if (turn === undefined) return step.call(this, request, reply, done)
    prepare(request)
    const passOn =
      done &&
      ((error?: unknown): void => {
        turn.leave(error ? 'failed' : 'passed')
        ;(done as Hook)(error)
      })
    try {
      return follow(
        turn.call(step, this, request, reply, passOn),
        turn,
        done ? 'passed' : 'returned',
      )
    } catch (error) {
      turn.end('failed')
      throw error
    }
  }
  return Object.defineProperty(wrapper, 'name', { value: step.name })
}

/** A step that returns nothing goes on in callbacks, and so keeps its guard. */
function follow(result: unknown, turn: Turn, exit: 'passed' | 'returned'): unknown {
  if (!isThenable(result)) {
    if (result === undefined || exit === 'passed') turn.stop()
    else turn.end(exit)
    return result
  }
  // Only later hooks and error handlers follow a handler, and they see past its guard anyway.
  if (exit === 'returned' && !turn.hidesData) return result
  // Beside Fastify's own wait for it, which saves each request a tick.
  const promise = Promise.resolve(result)
  promise.then(
    () => turn.end(exit),
    () => turn.end('failed'),
  )
  return promise
}

export function once<Args extends unknown[]>(
  work: (...args: Args) => void,
): (...args: Args) => void {
  let isDone = false
  return (...args) => {
    if (isDone) return
    isDone = true
    work(...args)
  }
}
