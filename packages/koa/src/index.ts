import type { ExtendableContext } from 'koa'
import type { FilterItem, Params } from 'strong-parameters'
import {
  type Declared,
  type ReplyOptions,
  RequestLayer,
  type Shape,
} from 'strong-parameters/adapter'

export * from 'strong-parameters'

declare module 'koa' {
  interface ExtendableContext {
    /** Path, body and query as one unpermitted `Params`. */
    readonly parameters: Params
    /** The result of the latest declaration. `declaration.from(ctx)` is the typed way to it. */
    permitted: Record<string, unknown>
  }
}

/**
 * The options of `strongParams` and of a declaration's `with`.
 *
 * @example
 * const options: StrongParamsOptions = { onUnpermitted: 'raise', handleErrors: false }
 */
export type StrongParamsOptions = ReplyOptions

// Loose arguments let these stand beside any middleware without spoiling its inference.
type Middleware = (ctx: unknown, next: () => Promise<unknown>) => Promise<unknown>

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

interface Context extends ExtendableContext {
  params?: object
  _matchedRoute?: unknown
  log?: unknown
}

const layer = new RequestLayer<Context>(
  {
    message: (ctx) => ctx.req,
    holder: (ctx) => ctx.request as { body?: unknown },
    pathParameters: (ctx) => ctx.params,
    route: (ctx) => ctx._matchedRoute,
    logger: (ctx) => ctx.log,
  },
  { handlesErrors: true },
)

/**
 * Gives each request `ctx.parameters`, sets the options for the routes after it, and answers the
 * client's errors as `application/problem+json`.
 *
 * @example
 * app.use(bodyParser()).use(strongParams({ onUnpermitted: 'raise' })).use(router.routes())
 */
export function strongParams(options?: StrongParamsOptions): Middleware {
  const config = layer.configure(options)
  return function strongParams(ctx, next) {
    if (!(layer.stateKey in (ctx as Context))) extend((ctx as Context).app.context)
    layer.enter(ctx as Context, config)
    return next().then(undefined, (error) => answer(ctx as Context, error))
  }
}

/**
 * Declares what a route permits. The result goes to `ctx.permitted`, and replaces
 * `ctx.request.body`.
 *
 * @example
 * const newUser = permit({ user: required({ name: required(String) }) })
 * router.post('/users', newUser, (ctx) => { ctx.body = newUser.from(ctx).user })
 */
export function permit<const Filters extends readonly FilterItem[]>(
  ...filters: Filters
): Declaration<Shape<Filters>> {
  const middleware = (run: (ctx: Context) => void): Middleware =>
    function permit(ctx, next) {
      try {
        run(ctx as Context)
      } catch (error) {
        // Where `strongParams()` will answer, the middleware in between gets its chance first.
        const failure = Promise.reject(error)
        return layer.hasEntered(ctx as Context)
          ? failure
          : failure.catch(() => answer(ctx as Context, error))
      }
      return next()
    }
  return layer.declare(filters, middleware) as Declaration<Shape<Filters>>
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

/** Replies here rather than through Koa's own handler, which drops the headers set so far. */
function answer(ctx: Context, error: unknown): void {
  const refusal = layer.clientError(ctx, error)
  if (refusal === undefined || ctx.headerSent) throw error
  if (!layer.repliesTo(ctx, error)) throw refusal
  ctx.status = refusal.status
  ctx.body = refusal.toProblem()
  ctx.set('Content-Type', 'application/problem+json; charset=utf-8')
}
