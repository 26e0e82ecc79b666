import type { ExtendableContext, Context as KoaContext } from 'koa'
import type { ParamsError } from 'strong-parameters'
import { type AppOptions, type ReplyOptions, RequestLayer } from 'strong-parameters/adapter'
import { nameOf, type RouterFields, runningPath, runningRoute } from './internals'

/** What a declaration's `with` takes. */
export type DeclarationOptions = ReplyOptions<
  KoaContext,
  (error: ParamsError, ctx: KoaContext) => unknown
>

/**
 * The options of `strongParams`. A declaration's `with` takes all but those for a whole app.
 *
 * @example
 * const options: StrongParamsOptions = { onUnpermitted: 'raise', handleErrors: false }
 */
export type StrongParamsOptions = DeclarationOptions &
  AppOptions & {
    /** Declares routes by method and whole path, as in `{ 'POST /users': permit.body('name') }`. */
    declarations?: Readonly<Record<string, Middleware | readonly Middleware[]>> | undefined
  }

/** Where `strongParams()` keeps its options. */
export const CONFIG = Symbol.for('strong-parameters.config')

// Loose arguments let these stand beside any middleware without spoiling its inference.
// It is taken out of a tuple to shed its name, which users' emitted declarations could not import.
export type Middleware = [(ctx: unknown, next: () => Promise<unknown>) => Promise<unknown>][0]

export interface Context extends ExtendableContext, RouterFields {
  params?: object
  log?: unknown
}

export const layer = new RequestLayer<Context>(
  {
    message: (ctx) => ctx.req,
    // A unit test's context may be no more than `{ params, query, body }`.
    holder: (ctx) => (ctx.request ?? ctx) as { body?: unknown },
    pathParameters: (ctx) => ctx.params,
    route: runningPath,
    listed(ctx) {
      const route = runningRoute(ctx)
      return route && nameOf(route)
    },
    logger: (ctx) => ctx.log,
    parseQuery,
    response: (ctx) => ctx.res,
  },
  { handlesErrors: true },
)

/** Through a new request object, as Koa keeps the parsed query on the present one. */
function parseQuery({ app }: Context, text: string): unknown {
  return Object.assign(Object.create(app.request), { app, req: { url: `/?${text}` } }).query
}
