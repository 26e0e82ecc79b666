import type { IncomingMessage, ServerResponse } from 'node:http'
import type { FilterItem, Params } from 'strong-parameters'
import {
  type Declared,
  RequestLayer,
  type RequestOptions,
  type Shape,
} from 'strong-parameters/adapter'

export * from 'strong-parameters'

declare global {
  namespace Express {
    interface Request {
      /** Path, body and query as one unpermitted `Params`. */
      readonly parameters: Params
      /** The result of the latest declaration. `declaration.from(req)` is the typed way to it. */
      permitted: Record<string, unknown>
    }
  }
}

/**
 * The options of `strongParams` and of a declaration's `with`.
 *
 * @example
 * const options: StrongParamsOptions = { onUnpermitted: 'raise', sources: ['path', 'body'] }
 */
export type StrongParamsOptions = RequestOptions

// Loose arguments let these stand beside any middleware without spoiling its inference.
type Next = (error?: unknown) => void
type Middleware = (req: unknown, res: unknown, next: Next) => void

/**
 * A route middleware that filters the request, made by `permit`.
 *
 * @example
 * const search: Declaration<{ q?: string }> = permit({ q: String })
 */
export interface Declaration<T> extends Declared<T>, Middleware {
  /** A copy with these options, which bind only that copy. */
  with(options: StrongParamsOptions): Declaration<T>
}

interface Request extends IncomingMessage {
  body?: unknown
  params?: object
  route?: { path?: unknown }
  log?: unknown
}

interface Response extends ServerResponse {
  json(body: unknown): unknown
}

const layer = new RequestLayer<Request>(
  {
    message: (req) => req,
    holder: (req) => req,
    pathParameters: (req) => req.params,
    // Express keeps a mount only as the text that it matched, which may hold the client's values.
    route: (req) => req.route?.path,
    logger: (req) => req.log,
  },
  { handlesErrors: false },
)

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

/**
 * Declares what a route permits. The result goes to `req.permitted`, and replaces `req.body`.
 *
 * @example
 * const newUser = permit({ user: required({ name: required(String) }) })
 * app.post('/users', newUser, (req, res) => res.json(newUser.from(req).user))
 */
export function permit<const Filters extends readonly FilterItem[]>(
  ...filters: Filters
): Declaration<Shape<Filters>> {
  const middleware = (run: (req: Request) => void): Middleware =>
    function permit(req, _res, next) {
      try {
        run(req as Request)
      } catch (error) {
        return next(error)
      }
      next()
    }
  return layer.declare(filters, middleware) as Declaration<Shape<Filters>>
}

/**
 * Answers the client's errors as `application/problem+json`, and passes every other error on.
 * It goes after the routes.
 *
 * @example
 * app.use(strongParamsErrors())
 */
export function strongParamsErrors(): (
  error: unknown,
  req: unknown,
  res: unknown,
  next: Next,
) => void {
  return function strongParamsErrors(error, req, res, next) {
    const response = res as Response
    const refusal = layer.clientError(req as Request, error)
    if (refusal === undefined || response.headersSent) return next(error)
    response.statusCode = refusal.status
    response.setHeader('Content-Type', 'application/problem+json; charset=utf-8')
    response.json(refusal.toProblem())
  }
}
