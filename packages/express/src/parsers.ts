import { parsableKind, parseBody } from 'strong-parameters/adapter'
import type { Middleware, Request } from './layer'

/**
 * Parses JSON and form bodies in their stated charset, and refuses bytes that are invalid in it. It
 * takes the place of `express.json()` and `express.urlencoded()`. `raw` is `express.raw`, which
 * reads the bytes under these `options`.
 *
 * @example
 * app.use(decodeBody(express.raw, { limit: '1mb' }))
 */
export function decodeBody<Options extends object>(
  raw: (options?: Options) => unknown,
  options?: Omit<Options, 'type'>,
): Middleware {
  // A middleware, such as `express.raw()` gives, takes three arguments.
  if (typeof raw !== 'function' || raw.length > 1) {
    throw new TypeError('decodeBody takes express.raw itself: decodeBody(express.raw, options)')
  }
  const readBytes = raw({ ...options, type: () => true } as Options) as Middleware
  return function decodeBody(request, res, next) {
    const req = request as Request
    if (parsableKind(req) === undefined) return next()
    const earlier = req.body
    readBytes(req, res, (error) => {
      // What an earlier parser made, such as a webhook's bytes, stays as it is.
      if (error || req.body === earlier || !Buffer.isBuffer(req.body)) return next(error)
      const bytes = req.body
      req.body = earlier
      try {
        req.body = parseBody(req, bytes)
      } catch (refusal) {
        return next(refusal)
      }
      next()
    })
  }
}
