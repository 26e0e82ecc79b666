import type { AppConfig, AppOptions } from 'strong-parameters/adapter'
import { matches, stackOf } from './internals'
import { CONFIG, layer, type Next, type Request, type Response } from './layer'

interface RequestInApp extends Request {
  readonly path?: string
  readonly app?: unknown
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
  if (path === undefined) return
  for (const entry of stackOf(app) ?? []) {
    const config = (entry.handle as { [CONFIG]?: AppConfig })[CONFIG]
    if (config !== undefined && matches(entry, path)) layer.enter(request, config)
  }
}
