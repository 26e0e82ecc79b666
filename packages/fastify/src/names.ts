import type { FastifyRequest, RouteOptions } from 'fastify'

// A request shows neither that its route is an automatic `HEAD`, nor that it is the second path which
// Fastify adds for `/` under a prefix. So a route carries the name that it has in the table.

export type Name = { methods: readonly string[]; path: string }

const NAME = Symbol.for('strong-parameters.name')

export function noteName(route: RouteOptions, name: Name): void {
  route.config = { ...route.config, [NAME]: name } as NonNullable<RouteOptions['config']>
}

/** For a route from before the plugin, a `HEAD` beside a `GET` counts as an automatic one. */
export function runningName({ routeOptions, server }: FastifyRequest): Name {
  const { config, method, url } = routeOptions
  const noted = (config as { [NAME]?: Name })[NAME]
  if (noted !== undefined) return noted
  const path = String(url)
  const isAutomatic = method === 'HEAD' && server.hasRoute({ method: 'GET', url: path })
  return { methods: isAutomatic ? ['GET'] : [method].flat(), path }
}
