import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { hookFor } from './errors'
import { type Hook, hooksOf, routeContextOf, runNewestHookFirst } from './internals'
import { configsOf, layer } from './layer'
import { printedRoutes } from './printed-routes'
import { addedHooks, presentSteps, type Steps } from './steps'

// The option `routeSchemas`, by which a route's own schemas count as its declarations.

/** Held on the instance, which child contexts inherit from. */
const READERS = Symbol.for('strong-parameters.schema-readers')
const WATCHED = Symbol.for('strong-parameters.has-schema-hooks')

type Schemas = ReturnType<typeof layer.declareBySchemas>
type Route = Pick<RouteOptions, 'method' | 'url' | 'schema' | 'validatorCompiler'>

/** Each reads the schemas of one route, once the app is ready. Not set where the option is off. */
type WithReaders = FastifyInstance & { [READERS]?: (() => void)[] | undefined }

/** The schemas of each request that is about to be validated. */
const validating = new WeakMap<FastifyRequest, Schemas>()

/** Switches the option on or off, for a context and its children. */
export function setRouteSchemas(app: WithReaders, isOn: unknown): void {
  if (isOn === undefined) return
  if (typeof isOn !== 'boolean') throw new TypeError('Option "routeSchemas" must be true or false')
  const readers: (() => void)[] = []
  app[READERS] = isOn ? readers : undefined
  if (!isOn) return
  // By then Fastify has normalised the schemas, and has all shared ones and the validator.
  app.addHook('onReady', async () => {
    for (const read of readers) read()
  })
  // Before every hook that could replace a part, so not as a hook of the route.
  app.addHook('preHandler', hookFor(noteValidated))
  app.after(() => runNewestHookFirst(app, 'preHandler'))
  if (printedRoutes(app).length > 0) watchEarlierRoutes(app)
}

/**
 * Puts a hook on either side of a route's validation, each before the route's own hooks. They are
 * no declarations, so the check of `'deny'` keeps its place. It gives what stands for the schemas
 * in the route table.
 */
export function watchRoute(
  context: WithReaders,
  route: RouteOptions,
  handlers: readonly unknown[],
): () => object[] {
  const readers = context[READERS]
  if (readers === undefined) return () => []
  let schemas: Schemas
  // Kept now, as a prefix may yet change it.
  const { url } = route
  readers.push(() => {
    schemas = readSchemas(context, { ...route, url }, handlers)
  })
  const { preValidation, preHandler } = presentSteps(route)
  const admitting = hookFor((request) => admit(schemas, request))
  Object.assign(route, {
    // Once more after the route's own hooks, which may change the body or its content type.
    preValidation: [admitting, ...preValidation, ...(preValidation.length > 0 ? [admitting] : [])],
    preHandler: [hookFor((request) => filter(schemas, request)), ...preHandler],
    config: { ...route.config, [WATCHED]: true },
  })
  return () => (schemas ? [schemas.describe()] : [])
}

/** A route that was added before the plugin had loaded is read at its first request. */
function watchEarlierRoutes(app: FastifyInstance): void {
  const met = new WeakSet<object>()
  app.addHook('preValidation', (request, _reply, done) => {
    const server: WithReaders = request.server
    const { config, method, url, schema } = request.routeOptions
    if (!schema || request.is404 || WATCHED in config || !server[READERS]) return done()
    const context = routeContextOf(request)
    if (context === undefined) throw new Error('routeSchemas needs its plugin to be awaited')
    if (met.has(context)) return done()
    const { handler, validatorCompiler } = context
    // Each list has at least a hook of this file.
    const { preValidation, preHandler } = context as unknown as Steps
    const route = { method, url, schema, validatorCompiler } as unknown as Route
    const schemas = readSchemas(server, route, [preValidation, preHandler, handler].flat())
    met.add(context)
    // In place, as Fastify is going through this very list.
    preValidation.push(hookFor((each) => admit(schemas, each)))
    // The route's own hooks follow those of `addHook`.
    const start = hooksOf(server).preHandler?.length ?? 0
    const filtering = hookFor((each) => filter(schemas, each))
    preHandler.splice(start, 0, filtering)
    done()
  })
}

function admit(schemas: Schemas, request: FastifyRequest): void {
  schemas?.admit(request, validatedType(request))
  validating.set(request, schemas)
}

/** The releases that have `schema.body.content`, but not the whole fix of CVE-2025-32442. */
const TAKES_TYPE_AS_SENT = /^(?:4\.29\.0|5\.[0-2]\.\d+|5\.3\.[01])\b/

/** The type by which Fastify will choose the body's schema. If it finds none, it validates nothing. */
function validatedType(request: FastifyRequest): string | undefined {
  const { server, headers } = request
  if (TAKES_TYPE_AS_SENT.test(server.version)) return headers['content-type']?.split(';', 1)[0]
  // Fastify 5 goes by the type that it first read, even if a hook has changed the header since.
  return (request as { mediaType?: string }).mediaType
}

function noteValidated(request: FastifyRequest): void {
  validating.get(request)?.noteValidated(request)
  // The plugin may be registered again in a child context, after other hooks.
  validating.delete(request)
}

function filter(schemas: Schemas, request: FastifyRequest): void {
  schemas?.filter(request, request.validationError === undefined)
}

function readSchemas(context: FastifyInstance, route: Route, steps: readonly unknown[]): Schemas {
  const method = String(route.method)
  // Fastify 4 validates nothing by a schema that is `false`.
  const schemaOf = (schema: unknown): unknown =>
    context.version.startsWith('4.') ? schema || undefined : schema
  let branches = 0
  return layer.declareBySchemas({
    name: `${method} ${route.url}`,
    query: schemaOf(route.schema?.querystring),
    body: schemaOf(route.schema?.body),
    shared: Object.values(context.getSchemas()),
    handlers: [...addedHooks(context), ...steps],
    configs: configsOf(context),
    compile(schema, part, contentType) {
      const compiler = (route.validatorCompiler ?? context.validatorCompiler) as Hook
      // A compiler that stores its functions by route must not take a branch for the whole schema.
      const url = `${route.url}#branch-${++branches}`
      const httpPart = part === 'query' ? 'querystring' : part
      const validate = compiler({ schema, method, url, httpPart, contentType }) as Hook
      return (value) => isAccepted(validate(value))
    },
  })
}

/** Reads a validator's answer as Fastify does. */
function isAccepted(answer: unknown): boolean {
  const { error, then } = Object(answer) as { error?: unknown; then?: unknown }
  if (typeof then !== 'function') return answer !== false && !error
  Promise.resolve(answer).catch(() => {})
  throw new Error('An async validator answers too late')
}
