import { layer, type Middleware, type Request, type StrongParamsOptions } from './layer'

/**
 * Gives each request `req.parameters`, and sets the options for the routes after it.
 *
 * @example
 * app.use(express.json(), strongParams({ onUnpermitted: 'raise' }))
 */
export function strongParams(options?: StrongParamsOptions): Middleware {
  const config = layer.configure(options)
  return function strongParams(req, _res, next) {
    makeCheapToExtend(req as Request)
    layer.enter(req as Request, config)
    next()
  }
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
