import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { parseBody } from 'strong-parameters/adapter'

const TYPES = ['application/json', 'application/x-www-form-urlencoded']
const JSON_SUFFIX = /^application\/[^;\s]+\+json\s*(?:;|$)/

/**
 * Parses JSON and form bodies in their stated charset, and refuses bytes that are invalid in it. It
 * takes the place of Fastify's JSON parser and of @fastify/formbody. `bodyLimit` applies.
 *
 * @example
 * await app.register(decodeBody)
 */
export const decodeBody: FastifyPluginAsync = fastifyPlugin(
  async (app: FastifyInstance): Promise<void> => {
    const parse = async (request: FastifyRequest, bytes: Buffer): Promise<unknown> =>
      parseBody(request.raw, bytes)
    app.removeContentTypeParser(TYPES)
    app.addContentTypeParser(TYPES, { parseAs: 'buffer' }, parse)
    if (!app.hasContentTypeParser(JSON_SUFFIX)) {
      app.addContentTypeParser(JSON_SUFFIX, { parseAs: 'buffer' }, parse)
    }
  },
  { name: 'strong-parameters-decode-body', fastify: '4.x || 5.x' },
)
