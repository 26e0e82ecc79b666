import { AsyncLocalStorage } from 'node:async_hooks'
import type { FastifyRequest } from 'fastify'
import { RouteGuard } from 'strong-parameters/adapter'
import { changeNotFound, contextKeyOf, type Hook, type Hooks, valueAt } from './internals'
import { layer } from './layer'

// Without the `logger` option, `request.log` has methods that do nothing, and no level.
export const guard = new RouteGuard(
  layer,
  new AsyncLocalStorage(),
  (request) => request.log.level !== undefined,
)

const shared = new WeakSet<Hooks>()

// These run while a handler that has called `reply.send` may still be running.
const LATER_HOOKS = [
  'preSerialization',
  'onSend',
  'onError',
  'onResponse',
  'onRequestAbort',
  'onTimeout',
]

/**
 * Makes the function that a route calls with each request, so that the code after it sees the
 * data. One route has a context for each spelling, such as `/users` and `/users/`.
 */
export function sharerOfRoute(): (request: FastifyRequest) => void {
  let key: symbol | undefined
  let last: Hooks | undefined
  return (request) => {
    key ??= contextKeyOf(request)
    const context = valueAt<Hooks>(request, key)
    if (context === last) return
    last = context
    if (context === undefined || shared.has(context)) return
    shared.add(context)
    shareWithLaterHooks(context)
    changeNotFound(context, (notFound) => {
      const own: Hooks = Object.create(notFound)
      own.preHandler = [interrupt, ...(notFound.preHandler ?? [])]
      shareWithLaterHooks(own)
      return own
    })
  }
}

/** A hook that takes the request from its route's handler. */
export const interrupt: Hook = (request, ...args) => {
  guard.interrupt(request as FastifyRequest)
  ;(args.at(-1) as Hook)()
}

function shareWithLaterHooks(context: Hooks): void {
  for (const name of LATER_HOOKS) {
    const hooks = context[name]
    if (hooks) context[name] = hooks.map(beside)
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
