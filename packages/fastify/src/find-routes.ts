import type { FastifyInstance, RouteOptions } from 'fastify'
import type { FoundRoute } from 'strong-parameters/adapter'
import { configsOf } from './layer'
import { printedRoutes, sameness } from './printed-routes'
import { addedHooks } from './steps'

/** Held on the HTTP server, which all contexts of an app share. */
const ROUTES = Symbol.for('strong-parameters.routes')

interface Added {
  readonly methods: readonly string[]
  readonly url: string
  readonly handler: unknown
  readonly steps: readonly unknown[]
  /** What stands for the route's own schemas, if they count as declarations. */
  readonly schemas: () => readonly object[]
  readonly context: FastifyInstance
}

function addedTo(app: FastifyInstance): Added[] {
  const server = app.server as { [ROUTES]?: Added[] }
  server[ROUTES] ??= []
  return server[ROUTES]
}

export function noteRoute(
  context: FastifyInstance,
  route: RouteOptions,
  steps: readonly unknown[],
  schemas: Added['schemas'],
): void {
  const { method, url, handler } = route
  addedTo(context).push({ methods: [method].flat(), url, handler, steps, schemas, context })
}

/** The route as the table and the docs take it. Hooks may be added until the app is ready. */
export function asFound(
  context: FastifyInstance,
  { methods, url, steps }: Pick<Added, 'methods' | 'url' | 'steps'>,
): FoundRoute {
  return {
    methods,
    path: url,
    before: addedHooks(context),
    handlers: steps,
    configs: configsOf(context),
    isAlone: true,
  }
}

export function findRoutes(app: FastifyInstance): FoundRoute[] {
  if (typeof app?.printRoutes !== 'function') throw new TypeError('Expected a Fastify instance')
  const added = addedTo(app)
  const known = new Set(
    added.flatMap(({ methods, url }) => methods.flatMap((method) => sameness(method, url))),
  )
  // The plugin sees neither the routes from before it nor those outside its context.
  const unseen = printedRoutes(app).map(({ methods, path }) => ({
    methods: methods.filter((method) => !sameness(method, path).some((key) => known.has(key))),
    path,
    before: [],
    handlers: undefined,
    configs: [],
    outerConfigs: configsOf(rootOf(app)),
  }))
  const seen = added.filter((route) => servedRoute(route, added) === undefined)
  const found = seen.map((route) =>
    asFound(route.context, { ...route, steps: [...route.schemas(), ...route.steps] }),
  )
  return [...unseen, ...found]
}

/** A new route's methods and path as the table has them: for an automatic `HEAD`, those of its `GET`. */
export function nameOf(
  context: FastifyInstance,
  { method, url, handler }: RouteOptions,
): Pick<FoundRoute, 'methods' | 'path'> {
  const own = { methods: [method].flat(), url, handler }
  const listed = servedRoute(own, addedTo(context)) ?? own
  return { methods: listed.methods, path: listed.url }
}

/** The `GET` route for which this is the automatic `HEAD`, if it is one. */
function servedRoute(
  { methods, url, handler }: Pick<Added, 'methods' | 'url' | 'handler'>,
  added: readonly Added[],
): Added | undefined {
  const isTwin = (other: Added): boolean =>
    other.handler === handler &&
    other.methods.includes('GET') &&
    (other.url === url || `${other.url}/` === url)
  return methods.length === 1 && methods[0] === 'HEAD' ? added.findLast(isTwin) : undefined
}

/** A context inherits from the one above it. */
function rootOf(context: FastifyInstance): FastifyInstance {
  const parent = Object.getPrototypeOf(context)
  return 'server' in parent ? rootOf(parent) : context
}
