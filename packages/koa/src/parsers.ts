import { parsableKind, parseBody } from 'strong-parameters/adapter'
import type { Context, Middleware } from './layer'

/** The options of @koa/bodyparser that say which bodies to read, and how much of them. */
interface DecodeOptions {
  jsonLimit?: string | number | undefined
  formLimit?: string | number | undefined
  parsedMethods?: string[] | undefined
}

const DEFAULTS = {
  jsonLimit: '1mb',
  formLimit: '56kb',
  parsedMethods: ['POST', 'PUT', 'PATCH', 'DELETE'],
}

const BAD_COMPRESSED_DATA = /^(?:Z_(?:DATA_ERROR|BUF_ERROR|NEED_DICT)|ERR__ERROR_)/

/**
 * Parses JSON and form bodies in their stated charset, and refuses bytes that are invalid in it. It
 * takes the place of `bodyParser()`. `bodyParser` is that of @koa/bodyparser, which reads the bytes.
 *
 * @example
 * app.use(decodeBody(bodyParser, { jsonLimit: '2mb' }))
 */
export function decodeBody(
  bodyParser: (options: never) => unknown,
  options: DecodeOptions = {},
): Middleware {
  // A middleware, such as `bodyParser()` gives, takes two arguments.
  if (typeof bodyParser !== 'function' || bodyParser.length > 1) {
    throw new TypeError('decodeBody takes bodyParser itself: decodeBody(bodyParser, options)')
  }
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(DEFAULTS, name))
  if (unknown !== undefined) {
    throw new TypeError(
      `Unknown option "${unknown}". Known here: ${Object.keys(DEFAULTS).join(', ')}`,
    )
  }
  const readerFor = (limit: 'jsonLimit' | 'formLimit'): Middleware =>
    bodyParser({
      enableTypes: ['text'],
      extendTypes: { text: ['json', '+json', 'urlencoded'] },
      // @koa/bodyparser can't give bytes, but in Latin-1 each character is one byte.
      encoding: 'latin1',
      textLimit: options[limit] ?? DEFAULTS[limit],
      parsedMethods: options.parsedMethods ?? DEFAULTS.parsedMethods,
    } as never) as Middleware
  const readers = { json: readerFor('jsonLimit'), form: readerFor('formLimit') }
  return function decodeBody(ctx, next) {
    const { req } = ctx as Context
    const request = (ctx as Context).request as { body?: unknown; rawBody?: unknown }
    const kind = parsableKind(req)
    if (kind === undefined || request.body !== undefined) return next()
    let isRead = false
    const parse = (): ReturnType<typeof next> => {
      isRead = true
      if (typeof request.body !== 'string') return next()
      const bytes = Buffer.from(request.body, 'latin1')
      request.body = undefined
      // As @koa/bodyparser leaves it, for checking a signature.
      request.rawBody = bytes.toString()
      request.body = parseBody(req, bytes)
      return next()
    }
    return Promise.resolve(readers[kind](ctx, parse)).catch((error) => {
      // @koa/bodyparser passes zlib's errors on without a status, which Koa answers with a 500.
      if (!isRead && BAD_COMPRESSED_DATA.test(String(error?.code))) {
        Object.assign(error, { status: 400, expose: true })
      }
      throw error
    })
  }
}
