import { type Context, layer, type StrongParamsOptions } from './layer'

/** Replies here rather than through Koa's own handler, which drops the headers set so far. */
export function answer(ctx: Context, error: unknown): void {
  const refusal = layer.clientError(ctx, error)
  if (refusal === undefined || ctx.headerSent) throw error
  if (!layer.repliesTo(ctx, error)) throw refusal
  ctx.status = refusal.status
  ctx.body = refusal.toProblem()
  ctx.set('Content-Type', 'application/problem+json; charset=utf-8')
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
