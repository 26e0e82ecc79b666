import { AsyncLocalStorage } from 'node:async_hooks'
import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { RouteGuard, type Turn } from 'strong-parameters/adapter'
import {
  changeNotFound,
  type Hook,
  type Hooks,
  type RouteContext,
  routeContextOf,
} from './internals'
import { configsOf, entered, layer } from './layer'
import { type Chains, chainsOf, inOrder, presentSteps, type Steps } from './steps'

// What only `onUndeclaredRoute: 'raise'` needs of Fastify.

export const routeGuard = new RouteGuard(layer, new AsyncLocalStorage())

// These run while a handler that has called `reply.send` may still be running.
const LATER_HOOKS = [
  'preSerialization',
  'onSend',
  'onError',
  'onResponse',
  'onRequestAbort',
  'onTimeout',
]

const GUARDED = Symbol.for('strong-parameters.guarded')

const exempted = new WeakSet<Hooks>()

/** Wraps what runs of a route once its body is parsed. The route has an error handler by now. */
export function guardRoute(route: RouteOptions, steps: Steps): void {
  const chains = chainsOf(inOrder(steps))
  route.config = { ...route.config, [GUARDED]: true } as NonNullable<RouteOptions['config']>
  const present = presentSteps(route)
  let end = steps.onRequest.length
  const wrapped = (phase: 'preValidation' | 'preHandler' | 'handler'): Hook[] => {
    end += steps[phase].length
    const start = end - present[phase].length
    return present[phase].map((step, at) =>
      chains.guards(start + at) ? guarded(step, chains, start + at) : step,
    )
  }
  Object.assign(route, {
    preValidation: wrapped('preValidation'),
    preHandler: wrapped('preHandler'),
  })
  // @fastify/websocket calls such a handler with a socket first.
  if (!(route as { websocket?: unknown }).websocket) route.handler = wrapped('handler')[0] as Hook
  const { errorHandler } = route
  route.errorHandler = function (error, request, reply) {
    routeGuard.interrupt(request)
    return errorHandler?.call(this, error, request, reply)
  }
}

/** For a route that was added before the plugin had loaded, whose handler is at `position`. */
export function guardContext(
  context: RouteContext,
  request: FastifyRequest,
  chains: Chains,
  position: number,
): void {
  if (GUARDED in request.routeOptions.config || !routeGuard.raises(configsOf(request.server)))
    return
  context.handler = guarded(context.handler, chains, position)
  context.onError = [...(context.onError ?? []), interrupt]
}

function guarded(step: Hook, chains: Chains, position: number): Hook {
  function wrapper(this: unknown, unknownRequest: unknown, reply: unknown, done: unknown): unknown {
    const request = entered(unknownRequest as FastifyRequest)
    const chain = chains.of(request)
    const scope =
      chain.guards(position) &&
      routeGuard.close(request, (reply as FastifyReply).raw, chain, position)
    if (!scope) return step.call(this, request, reply, done)
    exemptLaterHooks(routeContextOf(request))
    const passOn =
      done &&
      ((error?: unknown): void => {
        scope.leave(error ? 'failed' : 'passed')
        ;(done as Hook)(error)
      })
    try {
      const result = scope.call(step, this, request, reply, passOn)
      return endWith(result, scope, done ? 'passed' : 'returned')
    } catch (error) {
      scope.end('failed')
      throw error
    }
  }
  return Object.defineProperty(wrapper, 'name', { value: step.name })
}

/** A step that returns nothing goes on in callbacks, and so keeps its guard. */
function endWith(result: unknown, scope: Turn, exit: 'passed' | 'returned'): unknown {
  if (!isThenable(result)) {
    if (result === undefined || exit === 'passed') scope.stop()
    else scope.end(exit)
    return result
  }
  const promise = Promise.resolve(result)
  promise.then(
    () => scope.end(exit),
    () => scope.end('failed'),
  )
  return promise
}

/** Lets the hooks after a route, and its not-found handler, see the data. */
function exemptLaterHooks(context: Hooks | undefined): void {
  if (context === undefined || exempted.has(context)) return
  exempted.add(context)
  wrapLaterHooks(context)
  changeNotFound(context, (notFound) => {
    const own: Hooks = Object.create(notFound)
    own.preHandler = [interrupt, ...(notFound.preHandler ?? [])]
    wrapLaterHooks(own)
    return own
  })
}

/** A hook that takes the request from its route's handler. */
const interrupt: Hook = (request, ...args) => {
  routeGuard.interrupt(request as FastifyRequest)
  ;(args.at(-1) as Hook)()
}

function wrapLaterHooks(context: Hooks): void {
  for (const name of LATER_HOOKS) {
    const hooks = context[name]
    if (hooks) context[name] = hooks.map(seeingData)
  }
}

/** A hook sees the data until it calls its last argument, or its promise settles. */
function seeingData(hook: Hook): Hook {
  return (request, ...args) =>
    routeGuard.beside(request as FastifyRequest, (finish) => {
      const done = args.pop() as Hook
      const result = hook(request, ...args, (...results: unknown[]) => {
        finish()
        return done(...results)
      })
      if (!isThenable(result)) return result
      const promise = Promise.resolve(result)
      promise.then(finish, finish)
      return promise
    })
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}
