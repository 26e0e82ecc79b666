import type { FastifyInstance, FastifyRequest } from 'fastify'

// Fastify has no public way to the hooks that `addHook` gave a route, nor to a route that was
// added before a plugin. Both majors keep them under these symbols.

export type Hook = (...args: unknown[]) => unknown
export type Hooks = Record<string, Hook[] | null | undefined>

/** The hooks and the handler of a request's route, as Fastify will call them. */
export function routeContextOf(request: FastifyRequest): (Hooks & { handler: Hook }) | undefined {
  return bySymbol(request, 'fastify.context')
}

export function hooksOf(app: FastifyInstance): Hooks {
  return bySymbol(app, 'fastify.hooks') ?? {}
}

function bySymbol<T>(holder: object, description: string): T | undefined {
  const key = Object.getOwnPropertySymbols(holder).find((own) => own.description === description)
  return key && (holder as Record<symbol, T>)[key]
}
