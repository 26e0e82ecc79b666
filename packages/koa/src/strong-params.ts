import type { Params } from 'strong-parameters'
import {
  type AppConfig,
  type OpenApiBase,
  type OpenApiDocument,
  openApiDocument,
  type RouteEntry,
  routeTable,
} from 'strong-parameters/adapter'
import { answer, orderCheck } from './errors'
import { CONFIG, findRoutes, hasRouter } from './find-routes'
import { guardMatched } from './first-request'
import { guard, type Routed, watchRoutes } from './guard'
import { type Context, layer, type Middleware, type StrongParamsOptions } from './layer'

export type { OpenApiBase, OpenApiDocument, RouteEntry }

/**
 * Gives each request `ctx.parameters`, sets the options for the routes after it, and answers the
 * client's errors as `application/problem+json`.
 *
 * @example
 * app.use(bodyParser()).use(strongParams({ onUnpermitted: 'raise' })).use(router.routes())
 */
export function strongParams(options?: StrongParamsOptions): Middleware {
  const config = layer.configure(options)
  const checkOrder = orderCheck(options)
  const watches = guard.isOn([config])
  const checkRouter = routerCheck(config)
  const middleware: Middleware = function strongParams(unknownCtx, next) {
    const ctx = unknownCtx as Routed
    if (!(layer.stateKey in ctx)) extend(ctx.app.context)
    checkOrder(ctx)
    layer.enter(ctx, config)
    const fail = (error: unknown): void => answer(ctx, error)
    if (!watches) return next().then(undefined, fail)
    watchRoutes(ctx)
    // Only a router that matched before the setter was there has left a property of its own.
    const isLate = ctx.router !== undefined && Object.hasOwn(ctx, 'router')
    const done = isLate ? guardMatched(ctx, middleware, next) : next()
    return done.then(checkRouter(ctx), fail)
  }
  return Object.assign(middleware, { [CONFIG]: config })
}

/**
 * Lists every route of an app's routers, or of one router, with what it declares.
 *
 * @example
 * console.table(listRoutes(app))
 */
export function listRoutes(app: object): RouteEntry[] {
  return routeTable(findRoutes(app))
}

/**
 * An OpenAPI 3.1 document: `base`, with the routes' paths, parameters, bodies and 400 reply.
 *
 * @example
 * const info = { title: 'Address book', version: '1.0.0' }
 * router.get('/openapi.json', (ctx) => { ctx.body = openapi(app, { info }) })
 */
export function openapi(app: object, base?: OpenApiBase): OpenApiDocument {
  return openApiDocument(findRoutes(app), base)
}

/** Gives what to do after a request: complain, once, if the app has answered without a router. */
function routerCheck(config: AppConfig): (ctx: Routed) => (() => void) | undefined {
  let isSettled = false
  return (ctx) => {
    isSettled ||= hasRouter(ctx.app.middleware)
    if (isSettled) return undefined
    return () => {
      if (isSettled) return
      isSettled = true
      // Other middleware may hide a router, which then shows only on the request.
      if (!Array.isArray(ctx.matched)) guard.complain([config], 'no @koa/router was found')
    }
  }
}

/** A getter on the app's context costs a request nothing, unlike one defined on each `ctx`. */
function extend(context: object): void {
  Object.defineProperties(context, {
    [layer.stateKey]: { value: null, writable: true, configurable: true },
    parameters: {
      configurable: true,
      get(this: Context & Record<symbol, unknown>): Params | undefined {
        // Not for the context itself, nor for a request that the library hasn't seen.
        return this[layer.stateKey] ? layer.parameters(this) : undefined
      },
    },
  })
}
