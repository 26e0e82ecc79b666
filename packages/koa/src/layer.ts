import type { ExtendableContext } from 'koa'
import { type ReplyOptions, RequestLayer } from 'strong-parameters/adapter'

/**
 * The options of `strongParams` and of a declaration's `with`.
 *
 * @example
 * const options: StrongParamsOptions = { onUnpermitted: 'raise', handleErrors: false }
 */
export type StrongParamsOptions = ReplyOptions

// Loose arguments let these stand beside any middleware without spoiling its inference.
export type Middleware = (ctx: unknown, next: () => Promise<unknown>) => Promise<unknown>

export interface Context extends ExtendableContext {
  params?: object
  _matchedRoute?: unknown
  log?: unknown
}

export const layer = new RequestLayer<Context>(
  {
    message: (ctx) => ctx.req,
    holder: (ctx) => ctx.request as { body?: unknown },
    pathParameters: (ctx) => ctx.params,
    route: (ctx) => ctx._matchedRoute,
    logger: (ctx) => ctx.log,
  },
  { handlesErrors: true },
)
