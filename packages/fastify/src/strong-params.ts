import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import type { Params } from 'strong-parameters'
import { wrapErrorHandler } from './errors'
import { addConfig, configsOf, entered, layer, type StrongParamsOptions } from './layer'
import { documentRoute } from './swagger'

// Fastify passes its own options for `register` on to the plugin.
const REGISTER_OPTIONS: readonly string[] = ['prefix', 'logLevel', 'logSerializers']

/**
 * Gives each request `request.parameters`, answers the client's errors as
 * `application/problem+json`, and documents declared routes for @fastify/swagger. Await it before
 * adding routes.
 *
 * @example
 * await app.register(strongParams, { onUnpermitted: 'raise' })
 */
export const strongParams: FastifyPluginAsync<StrongParamsOptions> = fastifyPlugin(
  async (app: FastifyInstance, options: StrongParamsOptions): Promise<void> => {
    const ours = Object.entries(options).filter(([name]) => !REGISTER_OPTIONS.includes(name))
    const isFirst = configsOf(app).length === 0
    addConfig(app, layer.configure(Object.fromEntries(ours)))
    if (!isFirst) return
    app.decorateRequest(layer.stateKey, null)
    app.decorateRequest('permitted', undefined as never)
    app.decorateRequest('parameters', {
      getter(): Params {
        return layer.parameters(entered(this))
      },
    })
    app.addHook('onRoute', function (route) {
      wrapErrorHandler(route)
      documentRoute(route, () => configsOf(this))
    })
  },
  { name: 'strong-parameters', fastify: '4.x || 5.x' },
)
