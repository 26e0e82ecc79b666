import type { Params } from 'strong-parameters'
import { answer } from './errors'
import { type Context, layer, type Middleware, type StrongParamsOptions } from './layer'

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
