import type { FastifyRequest } from 'fastify'
import {
  type AppConfig,
  type AppOptions,
  type ReplyOptions,
  RequestLayer,
} from 'strong-parameters/adapter'

/**
 * The options of `strongParams`. A declaration's `with` takes all but those for a whole app.
 *
 * @example
 * const options: StrongParamsOptions = { onUnpermitted: 'raise', handleErrors: false }
 */
export type StrongParamsOptions = ReplyOptions & AppOptions

export const layer = new RequestLayer<FastifyRequest>(
  {
    message: (request) => request.raw,
    holder: (request) => request,
    pathParameters: (request) => request.params as object | undefined,
    route: (request) => request.routeOptions.url,
    logger: (request) => request.log,
    filesInBody: true,
  },
  { handlesErrors: true },
)

/** Held on the instance, which child contexts inherit from, so that no hook runs per request. */
const CONFIGS = Symbol('strong-parameters options')

export function configsOf(server: object): readonly AppConfig[] {
  return (server as { [CONFIGS]?: readonly AppConfig[] })[CONFIGS] ?? []
}

export function addConfig(server: object, config: AppConfig): void {
  Object.assign(server, { [CONFIGS]: [...configsOf(server), config] })
}

/** Puts a request under the options of its route's context, the first time that it matters. */
export function entered(request: FastifyRequest): FastifyRequest {
  if (!layer.hasEntered(request)) {
    for (const config of configsOf(request.server)) layer.enter(request, config)
  }
  return request
}
