import type { FilterItem } from 'strong-parameters'
import type { Declared, PartMethods, Shape } from 'strong-parameters/adapter'
import { refuse } from './errors'
import { untraceable } from './internals'
import { type Context, type DeclarationOptions, layer, type Middleware } from './layer'
import type { Types } from './part-declaration'
import { safeToDrop } from './unawaited'

/**
 * A route middleware that filters the request, made by `permit`.
 *
 * @example
 * const search: Declaration<{ q?: string }> = permit({ q: String })
 */
export interface Declaration<T> extends Declared<T>, Middleware {
  /** A copy with these options, which bind only that copy. */
  with(options: DeclarationOptions): Declaration<T>
}

/**
 * The type of `permit`.
 *
 * @example
 * const { body }: Permit = permit
 */
export interface Permit extends PartMethods<Types> {
  /**
   * Declares path, body and query as one object. The result goes to `ctx.permitted`, and replaces
   * `ctx.request.body`.
   *
   * @example
   * const newUser = permit({ user: required({ name: required(String) }) })
   * router.post('/users', newUser, (ctx) => { ctx.body = newUser.from(ctx).user })
   */
  <const Filters extends readonly FilterItem[]>(...filters: Filters): Declaration<Shape<Filters>>
  /**
   * Says that a route wants its input raw, as a proxy or a webhook does. With a `part`, the
   * other part still has to be declared.
   *
   * @example
   * router.post('/webhook', permit.raw(), receive)
   */
  raw(part?: 'body' | 'query'): Middleware
  /**
   * Marks a route that filters inside a handler, or passes the request on. Under `'deny'` its
   * undeclared parts are withheld rather than refused, and it is not logged.
   *
   * @example
   * router.post('/notes', permit.later(), (ctx) => { ctx.body = ctx.parameters.expect('text') })
   */
  later(): Middleware
}

/**
 * Declares what a route permits: part by part, or in one call for the whole request.
 *
 * @example
 * router.post('/users', permit.body({ name: required(String) }), createUser)
 */
export const permit = Object.assign(
  (...filters: unknown[]) => layer.declare(filters, middleware),
  layer.declareByPart({ middleware, handler }),
) as Permit

type Run = (ctx: Context) => void | Promise<void>

function middleware(run: Run): Middleware {
  const permit: Middleware = (ctx, next) => runThen(run, ctx as Context, next) as Promise<unknown>
  return untraceable(permit)
}

function handler(run: Run, handle: (...args: unknown[]) => unknown): Middleware {
  const handled: Middleware = (unknownCtx, next) => {
    const ctx = unknownCtx as Context
    const proceed = async (): Promise<unknown> => handle(ctx, next)
    return runThen(run, ctx, () => safeToDrop(ctx, proceed)) as Promise<unknown>
  }
  return untraceable(handled)
}

function runThen(run: Run, ctx: Context, proceed: () => unknown): unknown {
  let running: ReturnType<Run>
  try {
    running = run(ctx)
  } catch (error) {
    return safeToDrop(ctx, async () => refuse(ctx, error))
  }
  if (!running) return proceed()
  return safeToDrop(ctx, () => running.then(proceed, (error) => refuse(ctx, error)))
}
