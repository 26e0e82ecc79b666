import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import type { Params } from 'strong-parameters'
import {
  type RouteEntry,
  type RouteFinding,
  routeAudit,
  routeTable,
} from 'strong-parameters/adapter'
import { addEntry, declarations, declaringConfigs, finishEntry, startDeclaring } from './declared'
import { wrapErrorHandler } from './errors'
import { findRoutes, nameOf, noteRoute } from './find-routes'
import { addConfig, configsOf, entered, layer, type StrongParamsOptions } from './layer'
import { noteName } from './names'
import { printedRoutes } from './printed-routes'
import { guardContext, guardRoute, routeGuard } from './raise'
import { setRouteSchemas, watchRoute } from './route-schemas'
import { check, checkEarlierRoutes, checkRoute, observe } from './routes'
import { inOrder, ofEveryMethod, stepsOf, surroundOtherPlugins } from './steps'
import { documentRoute } from './swagger'
import { watchForSwagger } from './swagger-options'

export type { RouteEntry, RouteFinding }

// Fastify passes its own options for `register` on to the plugin.
const REGISTER_OPTIONS: readonly string[] = ['prefix', 'logLevel', 'logSerializers']

/**
 * Gives each request `request.parameters`, answers the client's errors as
 * `application/problem+json`, and documents declared routes for @fastify/swagger. Await it before
 * adding routes.
 *
 * @example
 * await app.register(strongParams, { onUndeclaredRoute: 'deny', routeSchemas: true })
 */
export const strongParams: FastifyPluginAsync<StrongParamsOptions> = fastifyPlugin(
  async (app: FastifyInstance, options: StrongParamsOptions): Promise<void> => {
    if (options === undefined) {
      throw new TypeError('strongParams is a plugin; write app.register(strongParams, options)')
    }
    const { routeSchemas, ...others } = options
    const ours = Object.entries(others).filter(([name]) => !REGISTER_OPTIONS.includes(name))
    const outer = configsOf(app)
    const config = declarations.configure(Object.fromEntries(ours))
    addConfig(app, config)
    if (declarations.isOn([config])) startDeclaring(app, config)
    const configs = configsOf(app)
    const startsRaising = routeGuard.raises(configs) && !routeGuard.raises(outer)
    if (startsRaising || (check.isOn(configs) && !check.isOn(outer))) startChecking(app)
    setRouteSchemas(app, routeSchemas)
    if (outer.length > 0) return
    app.decorateRequest(layer.stateKey, null)
    app.decorateRequest('permitted', undefined as never)
    app.decorateRequest('parameters', {
      getter(): Params {
        return layer.parameters(entered(this))
      },
    })
    app.addHook('preValidation', observe)
    app.addHook('onRoute', prepareRoute)
    surroundOtherPlugins(app, addEntry, protectRoute)
    watchForSwagger(app)
  },
  { name: 'strong-parameters', fastify: '4.x || 5.x' },
)

/**
 * Lists the routes. With `byPart`, each one's `permits` is `{ params, query, body }`.
 *
 * @example
 * expect(listRoutes(app, { byPart: true })).toMatchSnapshot()
 */
export function listRoutes<ByPart extends boolean = false>(
  app: object,
  options: { byPart?: ByPart | undefined } | undefined,
): RouteEntry<ByPart>[]
/**
 * Lists every route of an app, with what it declares. Call it once the app is ready.
 *
 * @example
 * await app.ready()
 * console.table(listRoutes(app))
 */
export function listRoutes(app: object): RouteEntry[]
export function listRoutes(app: object, options?: object): RouteEntry<boolean>[] {
  return routeTable<boolean>(declarations.addTo(findRoutes(app as FastifyInstance)), options)
}

/**
 * Finds the routes that may get more input than they should. The list is empty for a sound app.
 *
 * @example
 * await app.ready()
 * assert.deepEqual(auditRoutes(app), [])
 */
export function auditRoutes(app: object): RouteFinding[] {
  const routes = findRoutes(app as FastifyInstance)
  const unmatched = declarations.unmatched(routes, declaringConfigs(app as FastifyInstance))
  return [...routeAudit(declarations.addTo(routes)), ...unmatched]
}

function prepareRoute(this: FastifyInstance, route: RouteOptions): void {
  const steps = stepsOf(route)
  wrapErrorHandler(route)
  documentRoute(route, this, ofEveryMethod(inOrder(steps)))
  if (routeGuard.raises(configsOf(this))) guardRoute(route, steps)
}

/** It runs after every other `onRoute` hook, since one of those could replace the hooks that it adds. */
function protectRoute(this: FastifyInstance, route: RouteOptions): void {
  const steps = stepsOf(route)
  const handlers = inOrder(steps)
  const written = { ...route, handler: steps.handler[0] as RouteOptions['handler'] }
  if (check.isOn(configsOf(this))) {
    noteName(route, nameOf(this, written))
    checkRoute(route, steps)
  }
  finishEntry(this, route)
  const schemas = watchRoute(this, route, handlers)
  noteRoute(this, written, handlers, schemas)
}

function startChecking(app: FastifyInstance): void {
  app.addHook('onRequest', observe)
  if (printedRoutes(app).length === 0) return
  let hasComplained = false
  const complain = (): void => {
    const cause = 'some routes were added before the plugin had loaded; await its registration'
    if (!hasComplained) check.complain(configsOf(app), cause)
    hasComplained = true
  }
  checkEarlierRoutes(app, complain, guardContext)
}
