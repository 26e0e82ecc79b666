import {
  type OpenApiBase,
  type OpenApiDocument,
  openApiDocument,
  type RouteEntry,
  routeTable,
} from 'strong-parameters/adapter'
import { CONFIG, findRoutes } from './find-routes'
import { guard, watchRoutes } from './guard'
import { layer, type Middleware, type Request, type StrongParamsOptions } from './layer'

export type { OpenApiBase, OpenApiDocument, RouteEntry }

/**
 * Gives each request `req.parameters`, and sets the options for the routes after it.
 *
 * @example
 * app.use(express.json(), strongParams({ onUnpermitted: 'raise' }))
 */
export function strongParams(options?: StrongParamsOptions): Middleware {
  const config = layer.configure(options)
  const watches = guard.isOn([config])
  let hasComplained = false
  const middleware: Middleware = function strongParams(req, _res, next) {
    makeCheapToExtend(req as Request)
    layer.enter(req as Request, config)
    if (watches && !watchRoutes(req as Request) && !hasComplained) {
      hasComplained = true
      guard.complain([config], 'strongParams() runs outside a router of Express')
    }
    next()
  }
  return Object.assign(middleware, { [CONFIG]: config })
}

/**
 * Lists every route of an app or a router, with what it declares.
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
 * app.get('/openapi.json', (_req, res) => res.json(openapi(app, { info })))
 */
export function openapi(app: object, base?: OpenApiBase): OpenApiDocument {
  return openApiDocument(findRoutes(app), base)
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
