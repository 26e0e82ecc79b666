import { constants } from 'node:buffer'
import { promisify } from 'node:util'
import { brotliDecompress, unzip, type Zlib, type ZlibOptions } from 'node:zlib'
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { MalformedParameters } from 'strong-parameters'
import { parseBody } from 'strong-parameters/adapter'

const TYPES = ['application/json', 'application/x-www-form-urlencoded']
const JSON_SUFFIX = /^application\/[^;\s]+\+json\s*(?:;|$)/

/**
 * Parses JSON and form bodies in their stated charset, and refuses bytes that are invalid in it. It
 * takes the place of Fastify's JSON parser and of @fastify/formbody. It inflates gzip, deflate and
 * Brotli. `bodyLimit` applies, both before and after that. A parser that a child scope adds wins there.
 *
 * @example
 * await app.register(decodeBody)
 */
export const decodeBody: FastifyPluginAsync = fastifyPlugin(
  async (app: FastifyInstance): Promise<void> => {
    const parse = async (request: FastifyRequest, bytes: Buffer): Promise<unknown> =>
      parseBody(request.raw, await decompress(request, bytes))
    app.removeContentTypeParser(TYPES)
    app.addContentTypeParser(TYPES, { parseAs: 'buffer' }, parse)
    if (!app.hasContentTypeParser(JSON_SUFFIX)) {
      app.addContentTypeParser(JSON_SUFFIX, { parseAs: 'buffer' }, parse)
    }
    yieldToScopes(app)
  },
  { name: 'strong-parameters-decode-body', fastify: '4.x || 5.x' },
)

/** The types that a scope still parses with `decodeBody`. Its children inherit them. */
const DECODED = Symbol('decoded types')

type Scope = FastifyInstance & { [DECODED]?: readonly unknown[] }

/** Fastify lets a scope replace its own JSON parser, but takes any other second parser for a mistake. */
function yieldToScopes(app: Scope): void {
  const add = app.addContentTypeParser as (...args: unknown[]) => unknown
  const addContentTypeParser = function (this: Scope, types: unknown, ...rest: unknown[]): unknown {
    const decoded = this[DECODED] as readonly string[]
    const taken = this === app ? [] : decoded.filter((type) => [types].flat().includes(type))
    this.removeContentTypeParser(taken)
    this[DECODED] = decoded.filter((type) => !taken.includes(type))
    return add.call(this, types, ...rest)
  }
  Object.assign(app, { addContentTypeParser, [DECODED]: TYPES })
}

type Decompressor = (bytes: Buffer, options: ZlibOptions) => Promise<unknown>

/** What zlib gives under the option `info`. */
interface Decompressed {
  readonly buffer: Buffer
  readonly engine: Zlib
}

const DECOMPRESSORS = new Map<string, Decompressor>([
  ['gzip', promisify(unzip)],
  ['deflate', promisify(unzip)],
  ['br', promisify(brotliDecompress)],
])

async function decompress(request: FastifyRequest, bytes: Buffer): Promise<Buffer> {
  const encoding = request.headers['content-encoding']?.toLowerCase() || 'identity'
  if (encoding === 'identity' || wasDecodedByHook(request, bytes)) return bytes
  const decompressor = DECOMPRESSORS.get(encoding)
  try {
    const maxOutputLength = Math.min(request.routeOptions.bodyLimit, constants.MAX_LENGTH)
    if (decompressor) {
      const options = { maxOutputLength, info: true }
      const { buffer, engine } = (await decompressor(bytes, options)) as Decompressed
      // zlib ignores what follows a stream's end, and a `;` alone is a whole Brotli stream.
      if (engine.bytesWritten === bytes.length) return buffer
    }
  } catch (error) {
    if ((error as { code?: unknown }).code === 'ERR_BUFFER_TOO_LARGE') {
      throw refusal(413, "the body is larger than the parser's limit")
    }
  }
  // Fastify ignores the header, so it may be left over from a gateway that inflated the body.
  if (isPlainText(bytes)) return bytes
  throw decompressor
    ? refusal(400, 'the body is not compressed as its Content-Encoding says')
    : refusal(415, "the body's Content-Encoding is not supported")
}

/** A `preParsing` hook, such as that of @fastify/compress, inflates the body but keeps the headers. */
function wasDecodedByHook({ headers }: FastifyRequest, bytes: Buffer): boolean {
  const sent = headers['content-length']
  return sent !== undefined && Number(sent) !== bytes.length
}

/** Compressed data has control characters other than white space. JSON and forms don't. */
function isPlainText(bytes: Buffer): boolean {
  return bytes.every((byte) => byte >= 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0d)
}

function refusal(status: 400 | 413 | 415, message: string): MalformedParameters {
  return new MalformedParameters(message, [{ code: 'malformed', path: [], message }], status)
}
