import type { FastifyReply, FastifyRequest } from 'fastify'
import type { ParamsError } from 'strong-parameters'
import {
  type AppConfig,
  type AppOptions,
  type ReplyOptions,
  RequestLayer,
} from 'strong-parameters/adapter'
import { runningName } from './names'

/** What a declaration's `with` takes. */
export type DeclarationOptions = ReplyOptions<
  FastifyRequest,
  (error: ParamsError, request: FastifyRequest, reply: FastifyReply) => unknown
>

/**
 * The options of `strongParams`. A declaration's `with` takes all but those for a whole app.
 *
 * @example
 * const options: StrongParamsOptions = { onUnpermitted: 'raise', handleErrors: false }
 */
export type StrongParamsOptions = DeclarationOptions &
  AppOptions & {
    /** Takes a route's `schema.body` and `schema.querystring` as its declarations. Default: `false`. */
    routeSchemas?: boolean | undefined
    /** Declares routes by method and whole path, as in `{ 'POST /users': permit.body('name') }`. */
    declarations?: Readonly<Record<string, Hook | readonly Hook[]>> | undefined
  }

// Loose arguments let this stand beside any hook without spoiling the route's inference.
// It is taken out of a tuple to shed its name, which users' emitted declarations could not import.
export type Hook = [(request: unknown, reply: unknown, done: (error?: Error) => void) => void][0]

export const layer = new RequestLayer<FastifyRequest>(
  {
    message: (request) => request.raw,
    holder: (request) => request,
    pathParameters: (request) => request.params as object | undefined,
    route: (request) => request.routeOptions?.url,
    listed: runningName,
    logger: (request) => request.log,
    // Without the `logger` option, `request.log` has methods that do nothing, and no level.
    hasLogger: (request) => request.log?.level !== undefined,
    queryString: semicolonQuery,
    parseQuery,
    filesInBody: true,
  },
  { handlesErrors: true },
)

interface RouterConfig {
  readonly useSemicolonDelimiter?: boolean
  readonly routerOptions?: RouterConfig
}

/** Fastify 4, and Fastify 5 when told to, read `/search;q=1` as `/search?q=1`. */
function semicolonQuery({ raw, server }: FastifyRequest): string | undefined {
  const url = raw?.url
  if (!url?.includes(';')) return undefined
  const config = server.initialConfig as RouterConfig
  const isDelimiter =
    config.routerOptions?.useSemicolonDelimiter ||
    (config.useSemicolonDelimiter ?? server.version.startsWith('4.'))
  return isDelimiter ? /^[^?;#]*;([^#]*)/.exec(url)?.[1] : undefined
}

/** A route with constraints is not found this way, so its query is taken as it is now. */
function parseQuery(request: FastifyRequest, text: string): unknown {
  const { server, method, url, originalUrl, query } = request
  // `rewriteUrl` may have changed the query too.
  const asSent = url === originalUrl ? url : `${url.split(/[?;#]/)[0]}?${text}`
  const found: { searchParams?: unknown } | null = server.findRoute({
    method: method as 'GET',
    url: asSent,
  })
  return found?.searchParams ?? query
}

/** Held on the instance, which child contexts inherit from. */
const CONFIGS = Symbol.for('strong-parameters.configs')

export function configsOf(server: object | undefined): readonly AppConfig[] {
  return (server as { [CONFIGS]?: readonly AppConfig[] } | undefined)?.[CONFIGS] ?? []
}

export function addConfig(server: object, config: AppConfig): void {
  Object.assign(server, { [CONFIGS]: [...configsOf(server), config] })
}

/** Puts a request under the options of its route's context, the first time that it matters. */
export function entered(request: FastifyRequest): FastifyRequest {
  if (layer.hasEntered(request)) return request
  for (const config of configsOf(request.server)) layer.enter(request, config)
  return request
}
