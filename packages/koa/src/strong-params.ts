import type { Params } from 'strong-parameters'
import {
  type AppConfig,
  type OpenApiBase,
  type OpenApiDocument,
  openApiDocument,
  type RouteEntry,
  type RouteFinding,
  routeAudit,
  routeTable,
} from 'strong-parameters/adapter'
import { declarations, declaring } from './declared'
import { answer, orderCheck } from './errors'
import { hasRouter, survey } from './find-routes'
import { checkFirstRequest } from './first-request'
import { hasMatchedAlready, matchedBy, untraceable } from './internals'
import { CONFIG, type Context, layer, type Middleware, type StrongParamsOptions } from './layer'
import { guard, routeGuard } from './raise'
import { check, GUARD, hasMissedRoute, type Routed, watchRoutes } from './routes'
import { safeToDrop, startWaiting } from './unawaited'

export type { OpenApiBase, OpenApiDocument, RouteEntry, RouteFinding }

/**
 * Gives each request `ctx.parameters`, sets the options for the routes after it, and answers the
 * client's errors as `application/problem+json`.
 *
 * @example
 * app.use(bodyParser()).use(strongParams({ onUndeclaredRoute: 'deny' })).use(router.routes())
 */
export function strongParams(options?: StrongParamsOptions): Middleware {
  const config = declarations.configure(options)
  const noteDeclarations = declarations.isOn([config]) ? declaring(config) : undefined
  const checkOrder = orderCheck(options)
  const checksRoutes = check.isOn([config])
  const needsHandlers = checksRoutes || noteDeclarations !== undefined
  const raises = routeGuard.raises([config])
  const checkRouter = routerCheck(config)
  let isReviewed = false
  const middleware: Middleware = function strongParams(unknownCtx, next) {
    const ctx = unknownCtx as Routed
    if (!(layer.stateKey in ctx)) extend(ctx.app.context)
    checkOrder(ctx)
    layer.enter(ctx, config)
    check.observe(ctx)
    noteDeclarations?.(ctx, middleware)
    if (!isReviewed) check.review(ctx, config, () => survey(ctx.app))
    isReviewed = true
    watchRoutes(ctx)
    if (raises) ctx[GUARD] = guard
    return safeToDrop(ctx, () => awaitRest(ctx, next)) as Promise<unknown>
  }
  const awaitRest = (ctx: Routed, next: () => Promise<unknown>): Promise<unknown> => {
    const waiter = startWaiting(ctx)
    const done =
      needsHandlers && hasMatchedAlready(ctx)
        ? checkFirstRequest(ctx, middleware, next, raises ? routeGuard : undefined)
        : next()
    const leave = (): void => {
      waiter.isOver = true
      layer.leave(ctx)
    }
    return done.then(
      () => {
        leave()
        if (checksRoutes) checkRouter(ctx)
        return waiter.held === undefined ? undefined : answer(ctx, waiter.held)
      },
      (error) => {
        leave()
        return answer(ctx, error)
      },
    )
  }
  return Object.assign(untraceable(middleware), { [CONFIG]: config })
}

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
 * Lists every route of an app's routers, or of one router, with what it declares.
 *
 * @example
 * console.table(listRoutes(app))
 */
export function listRoutes(app: object): RouteEntry[]
export function listRoutes(app: object, options?: object): RouteEntry<boolean>[] {
  return routeTable<boolean>(declarations.addTo(survey(app).routes), options)
}

/**
 * Finds the routes that may get more input than they should. The list is empty for a sound app.
 *
 * @example
 * assert.deepEqual(auditRoutes(app), [])
 */
export function auditRoutes(app: object): RouteFinding[] {
  const { routes, configs } = survey(app)
  return [...routeAudit(declarations.addTo(routes)), ...declarations.unmatched(routes, configs)]
}

/**
 * An OpenAPI 3.1 document: `base`, with the routes' paths, parameters, bodies and 400 reply.
 *
 * @example
 * const info = { title: 'Address book', version: '1.0.0' }
 * router.get('/openapi.json', (ctx) => { ctx.body = openapi(app, { info }) })
 */
export function openapi(app: object, base?: OpenApiBase): OpenApiDocument {
  return openApiDocument(declarations.addTo(survey(app).routes), base)
}

/** Gives what to do after a request: complain, once, if its router is missing or can't be followed. */
function routerCheck(config: AppConfig): (ctx: Routed) => void {
  let isFirst = true
  let hasComplained = false
  const complain = (cause: string): void => {
    if (!hasComplained) check.complain([config], cause)
    hasComplained = true
  }
  return (ctx) => {
    // Other middleware may hide a router, which then shows only on the request.
    if (isFirst && !hasRouter(ctx.app.middleware) && !matchedBy(ctx))
      complain('no @koa/router was found, unless koa-mount or koa-compose hides one')
    else if (hasMissedRoute(ctx)) complain("this router hides its routes' handlers")
    isFirst = false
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
