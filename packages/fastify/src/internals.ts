import type { FastifyInstance, FastifyRequest } from 'fastify'

// All the private fields of Fastify that the adapter uses. It has no public way to the hooks that
// `addHook` gave a route, nor to a route that was added before a plugin. Both majors keep them under
// these symbols.

export type Hook = (...args: unknown[]) => unknown
export type Hooks = Record<string, Hook[] | null | undefined>

/** The hooks and the handler of a route, as Fastify will call them. */
export type RouteContext = Hooks & { handler: Hook }

/**
 * Without it, a route from before the plugin can't be checked, and the plugin says so. No `onRoute`
 * hook sees such a route: https://github.com/fastify/fastify/issues/4085
 */
export function routeContextOf(request: FastifyRequest): RouteContext | undefined {
  return fieldOf(request, 'fastify.context')
}

/** Without them, more routes count as undeclared, and never fewer. */
export function hooksOf(app: FastifyInstance): Hooks {
  return fieldOf(app, 'fastify.hooks') ?? {}
}

/**
 * Moves the newest hook of a kind before all the others. Fastify has no way to order hooks:
 * https://github.com/fastify/fastify/issues/2175
 */
export function runNewestHookFirst(app: FastifyInstance, kind: string): void {
  const hooks = hooksOf(app)[kind]
  hooks?.unshift(...hooks.splice(-1))
}

/** Replaces the context that `reply.callNotFound` gives a request of this route. */
export function changeNotFound(context: Hooks, change: (notFound: Hooks) => Hooks): void {
  const key = keyOf(context, 'fastify.404ContextKey')
  const notFound = key && (context as Record<symbol, Hooks | null>)[key]
  if (notFound) Object.assign(context, { [key]: change(notFound) })
}

function fieldOf<T>(holder: object, description: string): T | undefined {
  const key = keyOf(holder, description)
  return key && (holder as Record<symbol, T>)[key]
}

function keyOf(holder: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(holder).find((own) => own.description === description)
}
