import type { ParamsError } from 'strong-parameters'
import { asFailure } from 'strong-parameters/adapter'
import { type Context, layer, type StrongParamsOptions } from './layer'

/** Replies here rather than through Koa's own handler, which drops the headers set so far. */
export function answer(ctx: Context, error: unknown): void | Promise<void> {
  const refusal = layer.clientError(ctx, error)
  if (refusal === undefined || ctx.headerSent) throw error
  const handler = layer.takeErrorHandler(ctx, error)
  if (!handler) throw refusal
  if (handler !== true) return callHandler(handler, refusal, ctx)
  ctx.status = refusal.status
  ctx.body = refusal.toProblem()
  ctx.set('Content-Type', 'application/problem+json; charset=utf-8')
}

/** Ends a route with the error of a declaration or of `'deny'`. It throws what it doesn't answer. */
export function refuse(ctx: Context, error: unknown): void | Promise<void> {
  const refusal = layer.clientError(ctx, error)
  const handler = refusal && !ctx.headerSent && layer.takeErrorHandler(ctx, error)
  if (typeof handler === 'function') return callHandler(handler, refusal as ParamsError, ctx)
  // Where `strongParams()` will answer, the middleware in between gets its chance first. A unit
  // test's plain context has no reply to answer with.
  if (layer.hasEntered(ctx) || ctx.res === undefined) throw error
  return answer(ctx, error)
}

async function callHandler(
  handler: (error: ParamsError, ctx: Context) => unknown,
  refusal: ParamsError,
  ctx: Context,
): Promise<void> {
  try {
    await handler(refusal, ctx)
  } catch (thrown) {
    const failure = asFailure(thrown)
    thrownInstead.set(ctx, failure)
    throw failure
  }
}

/** What a request's `handleErrors` has thrown, as `ctx.throw(422)` does. */
const thrownInstead = new WeakMap<Context, unknown>()

/** Whether `error` is the client's, or stands in the place of one that is. */
export function isRefusal(ctx: Context, error: unknown): boolean {
  if (layer.clientError(ctx, error) !== undefined) return true
  return error !== undefined && thrownInstead.get(ctx) === error
}

const TOO_LATE =
  'strong-parameters: parserErrors misses the refusals of a body parser that runs first. ' +
  'Put strongParams() before the parser.'

/** In Koa an error never reaches later middleware, so this warns, once, of a parser that ran first. */
export function orderCheck(options: StrongParamsOptions | undefined): (ctx: Context) => void {
  let watching = options?.parserErrors === true
  return (ctx) => {
    if (!watching || (ctx.request as { body?: unknown }).body === undefined) return
    watching = false
    // Under an outer `strongParams()`, the parser's refusals are that one's to answer.
    if (!layer.hasEntered(ctx)) process.emitWarning(TOO_LATE)
  }
}
