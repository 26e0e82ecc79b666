import type { FilterItem } from 'strong-parameters'
import { asFailure, type Declared, type PartMethods, type Shape } from 'strong-parameters/adapter'
import { refuse } from './errors'
import { type DeclarationOptions, layer, type Middleware, type Next, type Request } from './layer'
import type { Types } from './part-declaration'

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
   * Declares path, body and query as one object. The result goes to `req.permitted`, and replaces `req.body`.
   *
   * @example
   * const newUser = permit({ user: required({ name: required(String) }) })
   * app.post('/users', newUser, (req, res) => res.json(newUser.from(req).user))
   */
  <const Filters extends readonly FilterItem[]>(...filters: Filters): Declaration<Shape<Filters>>
  /**
   * Says that a route wants its input raw, as a proxy or a webhook does. With a `part`, the
   * other part still has to be declared.
   *
   * @example
   * app.post('/webhook', permit.raw(), receive)
   */
  raw(part?: 'body' | 'query'): Middleware
  /**
   * Marks a route that filters inside a handler, or passes the request on. Under `'deny'` its
   * undeclared parts are withheld rather than refused, and it is not logged.
   *
   * @example
   * app.post('/notes', permit.later(), (req, res) => res.json(req.parameters.expect('text')))
   */
  later(): Middleware
}

/**
 * Declares what a route permits: part by part, or in one call for the whole request.
 *
 * @example
 * app.post('/users', permit.body({ name: required(String) }), (req, res) => res.json(req.body))
 */
export const permit = Object.assign(
  (...filters: unknown[]) => layer.declare(filters, middleware),
  layer.declareByPart({ middleware, handler }),
) as Permit

type Run = (req: Request) => void | Promise<void>

function middleware(run: Run): Middleware {
  return function permit(req, res, next) {
    return runThen(run, req as Request, res, next, goOn)
  }
}

function goOn(_req: unknown, _res: unknown, next: Next): unknown {
  return next()
}

function handler(run: Run, handle: (...args: unknown[]) => unknown): Middleware {
  const proceed = (req: unknown, res: unknown, next: Next): unknown => {
    const fail = (thrown: unknown): void => next(asFailure(thrown))
    try {
      const returned = handle(req, res, next)
      // Express 4 ignores a handler's promise. A unit test can await the one returned here.
      return isThenable(returned) ? returned.then(undefined, fail) : undefined
    } catch (thrown) {
      return fail(thrown)
    }
  }
  return function handled(req, res, next) {
    return runThen(run, req as Request, res, next, proceed)
  }
}

function runThen(
  run: Run,
  req: Request,
  res: unknown,
  next: Next,
  proceed: (req: unknown, res: unknown, next: Next) => unknown,
): unknown {
  let running: ReturnType<Run>
  try {
    running = run(req)
  } catch (error) {
    return refuse(error, req, res, next)
  }
  if (!running) return proceed(req, res, next)
  return running.then(
    () => proceed(req, res, next),
    (error) => refuse(error, req, res, next),
  )
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
}
