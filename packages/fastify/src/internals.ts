import type { FastifyInstance, FastifyRequest } from 'fastify'

// Fastify has no public way to the hooks that `addHook` gave a route, nor to a route that was
// added before a plugin. Both majors keep them under these symbols.

export type Hook = (...args: unknown[]) => unknown
export type Hooks = Record<string, Hook[] | null | undefined>

/** The hooks and the handler of a route, as Fastify will call them. */
export type RouteContext = Hooks & { handler: Hook }

export function contextKeyOf(request: FastifyRequest): symbol | undefined {
  return keyOf(request, 'fastify.context')
}

export function routeContextOf(request: FastifyRequest): RouteContext | undefined {
  return valueAt(request, contextKeyOf(request))
}

/** Replaces the context that `reply.callNotFound` gives a request of this route. */
export function changeNotFound(context: Hooks, change: (notFound: Hooks) => Hooks): void {
  const key = keyOf(context, 'fastify.404ContextKey')
  const notFound = valueAt<Hooks | null>(context, key)
  if (notFound) Object.assign(context, { [key as symbol]: change(notFound) })
}

export function hooksOf(app: FastifyInstance): Hooks {
  return valueAt(app, keyOf(app, 'fastify.hooks')) ?? {}
}

export function valueAt<T>(holder: object, key: symbol | undefined): T | undefined {
  return key && (holder as Record<symbol, T>)[key]
}

function keyOf(holder: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(holder).find((own) => own.description === description)
}
