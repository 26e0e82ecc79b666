import type { ParamsError } from 'strong-parameters'
import { type AppConfig, type AppOptions, asFailure } from 'strong-parameters/adapter'
import { CONFIG } from './handlers'
import { matches, stackOf, type WithRouterNext } from './internals'
import { layer, type Next, type Request, type Response } from './layer'

interface RequestInApp extends Request {
  readonly path?: string
  readonly app?: unknown
}

/**
 * Answers the client's errors before the app's later error handlers get them, and passes every other
 * error on. It goes after the routes. `parserErrors` may be given here or to `strongParams`.
 *
 * @example
 * app.use(strongParamsErrors())
 */
export function strongParamsErrors(
  options?: Pick<AppOptions, 'parserErrors'>,
): (error: unknown, req: unknown, res: unknown, next: Next) => void {
  const config = options && layer.configure(options)
  const unknown = Object.keys(options ?? {}).find((name) => name !== 'parserErrors')
  if (unknown !== undefined) {
    throw new TypeError(`Unknown option "${unknown}". Known here: parserErrors`)
  }
  return function strongParamsErrors(error, req, res, next) {
    const request = req as RequestInApp
    if (!layer.hasEntered(request)) enterSkipped(request)
    if (config) layer.enter(request, config)
    answer(error, request, res as Response, next)
  }
}

/**
 * Answers a client's error as `handleErrors` says. `isLast` tells that no error handler is left, so
 * that one which the option's function has passed on gets the problem reply.
 */
export function answer(
  error: unknown,
  req: Request,
  res: Response,
  next: Next,
  isLast = false,
): unknown {
  const refusal = layer.clientError(req, error)
  if (refusal === undefined || res.headersSent) return next(error)
  const passOn: Next = (passed) => (isLast ? answer(passed, req, res, next, true) : next(passed))
  const handler = layer.takeErrorHandler(req, error)
  if (typeof handler === 'function') return callHandler(handler, refusal, req, res, passOn)
  if (!handler && !(isLast && layer.repliesTo(req, error))) return next(refusal)
  res.statusCode = refusal.status
  res.setHeader('Content-Type', 'application/problem+json; charset=utf-8')
  return void res.json(refusal.toProblem())
}

/** Ends a route with the error of a declaration or of `'deny'`. Only a function answers at once. */
export function refuse(error: unknown, req: Request, res: unknown, next: Next): unknown {
  const refusal = layer.clientError(req, error)
  // A unit test may pass no reply.
  const isOpen = refusal !== undefined && !(res as Response | undefined)?.headersSent
  const handler = isOpen && layer.takeErrorHandler(req, error)
  if (typeof handler !== 'function') return next(error)
  // In middleware of `use`, Express takes `next('route')` for a bare `next()`.
  const isInRoute = req.route !== undefined && next !== (req as WithRouterNext).next
  const passOn: Next = (passed) => next(passed === 'route' && !isInRoute ? refusal : passed)
  return callHandler(handler, refusal as ParamsError, req, res, passOn)
}

async function callHandler(
  handler: (error: ParamsError, ...args: unknown[]) => unknown,
  refusal: ParamsError,
  req: Request,
  res: unknown,
  next: Next,
): Promise<void> {
  try {
    // A bare `next()` would run the route's handler on the very input that was refused.
    await handler(refusal, req, res, (passed: unknown) => next(passed || refusal))
  } catch (thrown) {
    next(asFailure(thrown))
  }
}

/** A parser's error skips the `strongParams()` after it, whose options must hold all the same. */
function enterSkipped(request: RequestInApp): void {
  const { app, path } = request
  if (path === undefined) return
  for (const entry of stackOf(app) ?? []) {
    const config = (entry.handle as { [CONFIG]?: AppConfig })[CONFIG]
    if (config !== undefined && matches(entry, path)) layer.enter(request, config)
  }
}
