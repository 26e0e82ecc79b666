import type { AppConfig, AppOptions } from 'strong-parameters/adapter'
import { CONFIG } from './find-routes'
import { layer, type Next, type Request, type Response } from './layer'

interface Router {
  readonly stack?: readonly { handle: { [CONFIG]?: AppConfig }; match(path: string): boolean }[]
}

interface RequestInApp extends Request {
  readonly path?: string
  readonly app?: { lazyrouter?: unknown; _router?: Router; router?: Router }
}

/**
 * Answers the client's errors as `application/problem+json`, and passes every other error on.
 * It goes after the routes. `parserErrors` may be given here or to `strongParams`.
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
    const response = res as Response
    if (!layer.hasEntered(request)) enterSkipped(request)
    if (config) layer.enter(request, config)
    const refusal = layer.clientError(request, error)
    if (refusal === undefined || response.headersSent) return next(error)
    response.statusCode = refusal.status
    response.setHeader('Content-Type', 'application/problem+json; charset=utf-8')
    response.json(refusal.toProblem())
  }
}

/** A parser's error skips the `strongParams()` after it, whose options must hold all the same. */
function enterSkipped(request: RequestInApp): void {
  const { app, path } = request
  if (app === undefined || path === undefined) return
  // In Express 4, reading `router` throws.
  const router = app.lazyrouter ? app._router : app.router
  for (const step of router?.stack ?? []) {
    const config = step.handle[CONFIG]
    if (config !== undefined && matches(step, path)) layer.enter(request, config)
  }
}

function matches(step: { match(path: string): boolean }, path: string): boolean {
  try {
    return step.match(path)
  } catch {
    // A parameter of the mount has a broken escape.
    return false
  }
}
