import { layer, type Next, type Request, type Response } from './layer'

/**
 * Answers the client's errors as `application/problem+json`, and passes every other error on.
 * It goes after the routes.
 *
 * @example
 * app.use(strongParamsErrors())
 */
export function strongParamsErrors(): (
  error: unknown,
  req: unknown,
  res: unknown,
  next: Next,
) => void {
  return function strongParamsErrors(error, req, res, next) {
    const response = res as Response
    const refusal = layer.clientError(req as Request, error)
    if (refusal === undefined || response.headersSent) return next(error)
    response.statusCode = refusal.status
    response.setHeader('Content-Type', 'application/problem+json; charset=utf-8')
    response.json(refusal.toProblem())
  }
}
