import type { FastifyRequest } from 'fastify'
import { RouteGuard } from 'strong-parameters/adapter'
import { type Hook, routeContextOf } from './internals'
import { layer } from './layer'

// Without the `logger` option, `request.log` has methods that do nothing, and no level.
export const guard = new RouteGuard(layer, (request) => request.log.level !== undefined)

const SHARED = Symbol.for('strong-parameters.shared')

// These run while a handler that has called `reply.send` may still be running.
const LATER_HOOKS = [
  'preSerialization',
  'onSend',
  'onError',
  'onResponse',
  'onRequestAbort',
  'onTimeout',
]

export function shareWithLaterHooks(request: FastifyRequest): void {
  const context = routeContextOf(request)
  for (const name of LATER_HOOKS) {
    const hooks = context?.[name]
    if (context && hooks && !(SHARED in hooks)) {
      context[name] = Object.assign(hooks.map(beside), { [SHARED]: true })
    }
  }
}

/** Lets a hook see the data. It is over when it calls its last argument, or its promise settles. */
function beside(hook: Hook): Hook {
  return (request, ...args) =>
    guard.beside(request as FastifyRequest, (over) => {
      const done = args.pop() as Hook
      const result = hook(request, ...args, (...results: unknown[]) => {
        over()
        return done(...results)
      })
      if (!isThenable(result)) return result
      const promise = Promise.resolve(result)
      promise.then(over, over)
      return promise
    })
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}
