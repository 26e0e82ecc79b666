// All the fields of @koa/router, and of koa-router from 7, that the adapter uses. Neither has a public
// way to a route's handlers. A nested router's layers are copied into the outer one.

export type Handler = (ctx: unknown, next: () => Promise<unknown>) => unknown

/** A route, or middleware that was added with `router.use`. */
export interface Layer {
  readonly path: string | RegExp
  /** None for middleware. */
  readonly methods: readonly string[]
  readonly opts?: { readonly pathAsRegExp?: boolean }
  stack: Handler[]
  match(path: string): boolean
  captures(path: string): unknown
}

/** What a router puts on the context. */
export interface RouterFields {
  /** The layers whose path matches, whatever their method. */
  matched?: unknown
  /** Set once `matched` is, and before the router reads the layers' handlers. */
  _matchedRoute?: unknown
  /** Set as each layer starts. */
  captures?: unknown
  /** Newer routers, such as @koa/router 12, set it and `_matchedRoute` as each layer starts. */
  routerPath?: unknown
}

export const MATCHED_ROUTE = '_matchedRoute'
export const CAPTURES = 'captures'

/** The layers of a router, given as itself or as its `routes()`. */
export function stackOf(handler: unknown): readonly Layer[] | undefined {
  const { router = handler } = Object(handler) as { router?: unknown }
  const { stack, routes } = Object(router) as { stack?: unknown; routes?: unknown }
  return Array.isArray(stack) && typeof routes === 'function' ? stack : undefined
}

/** Whether a router runs only one of the layers that match, and so none of its middleware. */
export function isExclusive(handler: unknown): boolean {
  const { router = handler } = Object(handler) as { router?: unknown }
  return Boolean((Object(router) as { exclusive?: unknown }).exclusive)
}

/** The layers that a request has matched so far, or nothing if they are not as we know them. */
export function matchedBy({ matched }: RouterFields): readonly Layer[] | undefined {
  const isLayer = (layer: Partial<Layer>): boolean =>
    Array.isArray(layer?.stack) && Array.isArray(layer.methods)
  return Array.isArray(matched) && matched.every(isLayer) ? matched : undefined
}

/** Only a router that matched before the setter was there has left a property of its own. */
export function hasMatchedAlready(ctx: RouterFields): boolean {
  return Object.hasOwn(ctx, MATCHED_ROUTE)
}

/** What `router.param` adds to a route is middleware, and no handler of it. */
export function isParamMiddleware(handler: Handler): boolean {
  return 'param' in handler
}

/** A route's methods and path as the table has them. */
export function nameOf({ methods, path }: Layer): { methods: string[]; path: string } {
  const own = methods.filter((method) => method !== 'HEAD' || !methods.includes('GET'))
  return { methods: own, path: String(path) }
}

const STARTED = Symbol.for('strong-parameters.started-route')

type Noted = RouterFields & { [STARTED]?: { route: Layer; captures: unknown } }

/** Notes that a route is running. That holds until the next layer starts, with new captures. */
export function noteRunning(ctx: Noted, route: Layer): void {
  ctx[STARTED] = { route, captures: ctx.captures }
}

/** The route that is running, if one of its handlers has been noted. */
export function runningRoute({ captures, [STARTED]: started }: Noted): Layer | undefined {
  return started?.captures === captures ? started?.route : undefined
}

/** The pattern of the route that is running, or that the router's own middleware is running for. */
export function runningPath(ctx: Noted & { method: string; path: string }): unknown {
  const { _matchedRoute: named, routerPath, captures } = ctx
  if (named === undefined) return undefined
  const started = runningRoute(ctx)
  if (started !== undefined) return started.path
  const layers = matchedBy(ctx) ?? []
  const routesFrom = (start: number): Layer[] =>
    layers.slice(start).filter(({ methods }) => methods.includes(ctx.method))
  if (routerPath !== undefined) {
    if (layers.some(({ path, methods }) => path === named && methods.length > 0)) return named
    return routesFrom(layers.findIndex(({ path }) => path === named))[0]?.path ?? named
  }
  // Older routers name the last layer that matched, so only the captures tell which one is running:
  // https://github.com/ZijianHe/koa-router/issues/246
  const routes = routesFrom(0)
  // Their `captures` throws for a path that doesn't match, and the app may have changed it.
  const running = routes.find(
    (route) => route.match(ctx.path) && String(route.captures(ctx.path)) === String(captures),
  )
  return (running ?? routes[0])?.path ?? named
}

/**
 * OpenTelemetry and Sentry put an anonymous function in the place of each middleware, which would
 * hide a declaration. They leave one alone if this is the name of its constructor.
 */
export function untraceable<Middleware extends object>(middleware: Middleware): Middleware {
  const value = { name: 'AsyncGeneratorFunction' }
  return Object.defineProperty(middleware, 'constructor', { value })
}
