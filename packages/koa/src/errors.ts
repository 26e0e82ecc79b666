import { type Context, layer } from './layer'

/** Replies here rather than through Koa's own handler, which drops the headers set so far. */
export function answer(ctx: Context, error: unknown): void {
  const refusal = layer.clientError(ctx, error)
  if (refusal === undefined || ctx.headerSent) throw error
  if (!layer.repliesTo(ctx, error)) throw refusal
  ctx.status = refusal.status
  ctx.body = refusal.toProblem()
  ctx.set('Content-Type', 'application/problem+json; charset=utf-8')
}
