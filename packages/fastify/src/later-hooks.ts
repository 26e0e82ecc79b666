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
      context[name] = Object.assign(
        hooks.map((hook) => beside(hook, 0)),
        { [SHARED]: true },
      )
    }
  }
}

/** Lets a hook or an error handler, whose request is the argument at `at`, see the data. */
export function beside(hook: Hook, at: number): Hook {
  return function (this: unknown, ...args: unknown[]): unknown {
    return guard.beside(args[at] as FastifyRequest, (over) => {
      const done = args.at(-1)
      const hasCallback = typeof done === 'function'
      if (hasCallback) {
        args[args.length - 1] = (...results: unknown[]): unknown => {
          over()
          return done(...results)
        }
      }
      const result = hook.apply(this, args)
      if (!isThenable(result)) {
        if (!hasCallback) over()
        return result
      }
      const promise = Promise.resolve(result)
      promise.then(over, over)
      return promise
    })
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}
