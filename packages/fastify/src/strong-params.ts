import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import type { Params } from 'strong-parameters'
import { type RouteEntry, routeTable } from 'strong-parameters/adapter'
import { wrapErrorHandler } from './errors'
import { findRoutes, noteRoute } from './find-routes'
import { guardEarlierRoutes, guardRoute, once } from './guard'
import { guard } from './later-hooks'
import { addConfig, configsOf, entered, layer, type StrongParamsOptions } from './layer'
import { printedRoutes } from './printed-routes'
import { documentRoute } from './swagger'

export type { RouteEntry }

// Fastify passes its own options for `register` on to the plugin.
const REGISTER_OPTIONS: readonly string[] = ['prefix', 'logLevel', 'logSerializers']

/**
 * Gives each request `request.parameters`, answers the client's errors as
 * `application/problem+json`, and documents declared routes for @fastify/swagger. Await it before
 * adding routes.
 *
 * @example
 * await app.register(strongParams, { onUnpermitted: 'raise' })
 */
export const strongParams: FastifyPluginAsync<StrongParamsOptions> = fastifyPlugin(
  async (app: FastifyInstance, options: StrongParamsOptions): Promise<void> => {
    const ours = Object.entries(options).filter(([name]) => !REGISTER_OPTIONS.includes(name))
    const isFirst = configsOf(app).length === 0
    const wasGuarding = guard.isOn(configsOf(app))
    addConfig(app, layer.configure(Object.fromEntries(ours)))
    if (!wasGuarding && guard.isOn(configsOf(app))) startGuarding(app)
    if (!isFirst) return
    app.decorateRequest(layer.stateKey, null)
    app.decorateRequest('permitted', undefined as never)
    app.decorateRequest('parameters', {
      getter(): Params {
        return layer.parameters(entered(this))
      },
    })
    app.addHook('onRoute', function (route) {
      noteRoute(this, route)
      wrapErrorHandler(route)
      documentRoute(route, this)
      if (guard.isOn(configsOf(this))) guardRoute(route)
    })
  },
  { name: 'strong-parameters', fastify: '4.x || 5.x' },
)

/**
 * Lists every route of an app, with what it declares. Call it once the app is ready.
 *
 * @example
 * await app.ready()
 * console.table(listRoutes(app))
 */
export function listRoutes(app: object): RouteEntry[] {
  return routeTable(findRoutes(app as FastifyInstance))
}

function startGuarding(app: FastifyInstance): void {
  if (!app.hasRequestDecorator(guard.stateKey)) app.decorateRequest(guard.stateKey, null)
  if (printedRoutes(app).length === 0) return
  const cause = 'some routes were added before the plugin had loaded; await its registration'
  guardEarlierRoutes(
    app,
    once(() => guard.complain(configsOf(app), cause)),
  )
}
