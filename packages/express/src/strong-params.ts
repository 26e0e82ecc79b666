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
import { survey } from './find-routes'
import { CONFIG } from './handlers'
import { type App, isExpress4 } from './internals'
import { keepLastResort } from './last-resort'
import { layer, type Middleware, type Request, type StrongParamsOptions } from './layer'
import { rootOf } from './places'
import { guard, routeGuard } from './raise'
import { wrapAsyncMiddleware } from './rejections'
import { check, type Watcher, watchRoutes, watchUnchecked } from './routes'

export type { OpenApiBase, OpenApiDocument, RouteEntry, RouteFinding }

/**
 * Gives each request `req.parameters`, sets the options for the routes after it, and answers as
 * `application/problem+json` the client's errors that no error handler takes.
 *
 * @example
 * app.use(express.json(), strongParams({ onUndeclaredRoute: 'deny' }))
 */
export function strongParams(options?: StrongParamsOptions): Middleware {
  const config = declarations.configure(options)
  const noteDeclarations = declarations.isOn([config]) ? declaring(config) : undefined
  const checksRoutes = check.isOn([config])
  let hasComplained = false
  const watcher: Watcher = {
    guard: routeGuard.raises([config]) ? guard : undefined,
    complain(cause: string): void {
      if (!hasComplained) check.complain([config], cause)
      hasComplained = true
    },
  }
  /** Unknown until the first request, by when the app has its routes. */
  let hasLateDeclaration: boolean | undefined
  const middleware: Middleware = function strongParams(unknownReq, _res, next) {
    const req = unknownReq as Request
    makeCheapToExtend(req)
    layer.enter(req, config)
    check.observe(req)
    noteDeclarations?.(req)
    hasLateDeclaration ??= meetApp(req, config)
    if (checksRoutes || noteDeclarations) watchRoutes(req, watcher)
    else watchUnchecked(req, hasLateDeclaration)
    keepLastResort(req)
    next()
  }
  return Object.assign(middleware, { [CONFIG]: config })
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
 * Lists every route of an app or a router, with what it declares.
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
 * app.get('/openapi.json', (_req, res) => res.json(openapi(app, { info })))
 */
export function openapi(app: object, base?: OpenApiBase): OpenApiDocument {
  return openApiDocument(declarations.addTo(survey(app).routes), base)
}

/** The work of the first request. It tells whether some route has a late declaration. */
function meetApp(req: Request & { app?: App }, config: AppConfig): boolean {
  const root = rootOf(req)
  if (isExpress4(req.app)) wrapAsyncMiddleware(root)
  return check.review(req, config, () => survey(root))
}

/**
 * Express swaps each request's prototype, after which V8 builds it a new hidden class for every
 * property that is added. Removing a property, and putting it back, makes it a hash table instead.
 */
function makeCheapToExtend(req: Request): void {
  const { url } = req
  delete req.url
  req.url = url
}
