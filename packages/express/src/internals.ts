import type { IncomingMessage } from 'node:http'
import { types } from 'node:util'

// All the private fields of Express that the adapter uses, and those of libraries that wrap its
// handlers. Express has no public way to a route's handlers, nor to the apps that are mounted in one.

export type Handler = (req: unknown, res: unknown, next: (error?: unknown) => void) => unknown

/** One handler of a route. It has no method if it was added with `route.all`. */
export interface Step {
  readonly handle: Handler
  readonly method?: string | undefined
}

export interface Route {
  readonly path: unknown
  readonly stack: readonly Step[]
}

/** One entry of a router: a route, a middleware, or another router or app. */
export interface Layer {
  readonly name: string
  readonly handle: Handler
  readonly route?: Route | undefined
}

/**
 * Where a layer keeps the path at which it is mounted. Express long kept no pattern for it:
 * https://github.com/expressjs/express/issues/2352 and https://github.com/pillarjs/router/pull/174
 */
interface MountFields {
  /** From Express 5.3. */
  readonly rawPath?: unknown
  /** In Express 5. */
  readonly slash?: boolean
  readonly matchers?: readonly ((path: string) => { path: string } | false)[]
  /** In Express 4. */
  readonly regexp?: RegExp & { fast_slash?: boolean }
  readonly keys?: readonly { name: string | number }[]
}

/** The router's own `next`, by which `res.render` and `res.sendFile` pass their errors on. */
export interface WithRouterNext {
  next?: (error?: unknown) => void
}

export interface App {
  readonly parent?: App
  readonly mountpath?: unknown
  readonly request?: { readonly app?: App }
  get?(setting: string): unknown
}

interface RouterFields extends App {
  readonly handle?: unknown
  readonly stack?: readonly Layer[]
  readonly params?: Readonly<Record<string, Handler[]>>
  /** Only Express 4 has these two, and there reading `router` throws. */
  readonly lazyrouter?: unknown
  readonly _router?: RouterFields
  readonly router?: RouterFields
}

/** The prototype of routers, for each copy of Express 4 that has been met. */
const express4Routers = new Set<{ handle: unknown }>()

/** The layers of an app or a router. Nothing for any other handler. */
export function stackOf(handler: unknown): readonly Layer[] | undefined {
  const app = handler as (RouterFields & { set?: unknown }) | null | undefined
  // express-async-errors and express-promise-router put a function in the place of a router, with
  // a copy of its own keys.
  if (!app || (typeof app.handle !== 'function' && !Object.hasOwn(app, 'mergeParams')))
    return undefined
  if (typeof app.set !== 'function') return Array.isArray(app.stack) ? app.stack : undefined
  const own: RouterFields = app.request?.app ?? app
  if (own.lazyrouter && own._router) express4Routers.add(Object.getPrototypeOf(own._router))
  // In Express 4, an app without routes has no router yet.
  return (own.lazyrouter ? own._router : own.router)?.stack ?? []
}

/** The lists of callbacks that `param` has added to an app or a router of Express 4. */
export function paramCallbacksOf(appOrRouter: RouterFields): Handler[][] {
  return Object.values({ ...(appOrRouter._router ?? appOrRouter).params })
}

/** A route's handlers, or nothing if this Express keeps them elsewhere. */
export function stepsOf(route: unknown): readonly Step[] | undefined {
  const { stack } = route as Partial<Route>
  const isKnown = Array.isArray(stack) && stack.every((step) => typeof step.handle === 'function')
  return isKnown ? stack : undefined
}

const LISTENED = Symbol.for('strong-parameters.listened')

/**
 * Calls `listener` whenever a router of the same Express as `layer` starts a route. It serves for a
 * request that has lost its own hooks. False if this Express starts its routes in another way.
 */
export function onEveryRoute(
  layer: object,
  listener: (route: Route, req: object) => void,
): boolean {
  const prototype = Object.getPrototypeOf(layer)
  const name = 'handleRequest' in prototype ? 'handleRequest' : 'handle_request'
  const start: Handler | undefined = prototype[name]
  if (start === undefined || LISTENED in prototype) return start !== undefined
  prototype[LISTENED] = true
  prototype[name] = function (this: Layer, ...args: Parameters<Handler>): unknown {
    if (this.route !== undefined) listener(this.route, args[0] as object)
    return start.apply(this, args)
  }
  return true
}

/** Has Express call a function as it would call a route's handler, and deal with its failure. */
export function runInPlaceOf(step: Step, handle: Handler, args: Parameters<Handler>): void {
  const layer = Object.create(step)
  replaceHandler(layer, handle)
  ;(layer.handleRequest ?? layer.handle_request).apply(layer, args)
}

/** Whether an app, or a route's step, is of Express 4, which ignores the promise of a handler. */
export function isExpress4(appOrStep: unknown): boolean {
  const { lazyrouter, handle_request } = Object(appOrStep) as Record<string, unknown>
  return (lazyrouter ?? handle_request) !== undefined
}

/** Whether express-async-errors passes on each rejection of this step. */
export function hasAsyncErrors(step: Step): boolean {
  return '__handle' in step
}

/** Tools that list routes read a handler's name, and what the app has put on it. */
export function lookingLike<Wrapper extends object>(
  wrapper: Wrapper,
  handler: { name: string },
): Wrapper {
  Object.defineProperty(wrapper, 'name', {
    __proto__: null,
    value: handler.name,
  } as PropertyDescriptor)
  return Object.assign(wrapper, handler)
}

/** Past the setter of express-async-errors, which would pass each rejection on once more. */
export function replaceHandler(layer: object, value: Handler): void {
  const field = { __proto__: null, value, writable: true, enumerable: true, configurable: true }
  Object.defineProperty(layer, 'handle', field)
}

/** Parses a query as Express did for this request, which it has no public way to do again. */
export function parseQuery(
  req: IncomingMessage & { app?: App; query?: unknown },
  text: string,
): unknown {
  // Express 5 parses at each access. In Express 4, the outermost app has done it once.
  if (!Object.hasOwn(req, 'query')) {
    // Not by assignment, which in HTTP/2 would change the real request.
    const url = { __proto__: null, value: `/?${text}` } as PropertyDescriptor
    return Object.create(req, { url }).query
  }
  let { app } = req
  while (app?.parent) app = app.parent
  // Without that function the query counts as changed, and is refused.
  const parse = app?.get?.('query parser fn')
  return typeof parse === 'function' ? parse(text) : undefined
}

/** The patterns at which a layer is mounted, if Express has kept them. */
export function keptPatternsOf(layer: Layer): unknown {
  const { slash, regexp, rawPath } = layer as MountFields
  return slash || regexp?.fast_slash ? '/' : (rawPath ?? patternsInExpression(layer as MountFields))
}

// How Express 4's releases write `/:name`, and the end of a mount.
const PARAMETER = /\(\?:\\?\/\(\[\^\\?\/\]\+\?\)\)|\\\/\(\?:\(\[\^\\?\/\]\+\?\)\)/g
const MOUNT = /^\^(.*?)(?:\\\/\?)?(?:\(\?=\\\/\|\$\))?$/
const LITERAL = /^(?:[^\\()[\]{}?*+|^$.]|\\\W)*$/

/** Express 4 keeps only an expression, from which plain and `:name` mounts can be read back. */
function patternsInExpression({ regexp, keys = [] }: MountFields): string[] | undefined {
  if (regexp === undefined) return undefined
  const names = keys.map(({ name }) => name)
  const patterns = regexp.source.split(/\|(?=\^)/).map((source) => {
    if (!/\\\/\?(?:\(\?=\\\/\|\$\))?$/.test(source)) return undefined
    const text = MOUNT.exec(source)?.[1]?.replace(PARAMETER, () => `/:${names.shift()}`)
    return text !== undefined && LITERAL.test(text) ? text.replace(/\\(.)/g, '$1') : undefined
  })
  return patterns.includes(undefined) ? undefined : (patterns as string[])
}

type Matcher = (path: string) => string | undefined

const matchersByLayer = new WeakMap<Layer, Matcher[]>()

/** The start of `path` that a mount or a route matches, and by which of its patterns. */
export function matchOf(layer: Layer, path: string): { text: string; index: number } | undefined {
  if (!matchersByLayer.has(layer)) matchersByLayer.set(layer, matchersOf(layer))
  try {
    for (const [index, matcher] of (matchersByLayer.get(layer) as Matcher[]).entries()) {
      const text = matcher(path)
      if (text !== undefined) return { text, index }
    }
  } catch {
    // A parameter of the mount has a broken escape.
  }
  return undefined
}

function matchersOf(layer: Layer): Matcher[] {
  const { slash, regexp, matchers = [] } = layer as MountFields
  if (slash || regexp?.fast_slash) return [() => '']
  if (!regexp) return matchers.map((matcher) => (path) => (matcher(path) || undefined)?.path)
  const patterns = layer.route ? [layer.route.path] : patternsInExpression(layer as MountFields)
  const flags = regexp.flags.replace('g', '')
  return sourcesOf(regexp.source, patterns?.flat(Number.POSITIVE_INFINITY) ?? [])
    .map((source) => new RegExp(source, flags))
    .map((expression) => (path) => expression.exec(path)?.[0])
}

/** Express 4 joins a list's expressions with `|`. That of a string starts with `^`. */
function sourcesOf(source: string, patterns: readonly unknown[]): string[] {
  if (patterns.length < 2) return [source]
  const [first, second] = patterns.map((pattern) => (pattern as Partial<RegExp>).source)
  const end = first?.length ?? source.indexOf(`|${second ?? '^'}`)
  return [source.slice(0, end), ...sourcesOf(source.slice(end + 1), patterns.slice(1))]
}

/** Whether a layer would take a request for this path. */
export function matches(layer: Layer, path: string): boolean {
  try {
    return Boolean((layer as Layer & { match(path: string): unknown }).match(path))
  } catch {
    // A parameter of the mount has a broken escape.
    return false
  }
}

/** Under these keys, OpenTelemetry and Sentry keep the function that they have wrapped. */
type Traced = Handler & { __original?: Traced; __sentry_original__?: Traced }

function untraced(handler: Traced): Handler {
  const original = handler.__original ?? handler.__sentry_original__
  // OpenTelemetry marks an error handler as its own original.
  return original && original !== handler ? untraced(original) : handler
}

/** Whether the app wrote this as an `async` function. */
export function isAsync(handler: Handler): boolean {
  return types.isAsyncFunction(untraced(handler))
}

// The function in which `app.use` hides an app. A minifier takes its name, but not these words.
const MOUNTING =
  /^function\b[^{]*\{[^{]*\.app\b[^{]*\.handle\([^{]*\{[^{]*\.request\)[^{]*\.response\)/

const mounted = new WeakMap<Layer, App | 'hidden' | undefined>()

/** The app or router that a layer mounts, or `'hidden'` for an app behind an unknown wrapper. */
export function mountedBy(layer: Layer): App | 'hidden' | undefined {
  if (!mounted.has(layer)) mounted.set(layer, findMounted(layer))
  return mounted.get(layer)
}

function findMounted(layer: Layer): App | 'hidden' | undefined {
  const handler = untraced(layer.handle)
  if (stackOf(handler) !== undefined) return handler as App
  const isNamed = layer.name === 'mounted_app'
  // The wrapper of express-async-errors, under `__handle`, only passes its arguments on.
  const isExpress = MOUNTING.test(sourceOf(handler)) || (isNamed && '__handle' in layer)
  if (!isExpress) return isNamed ? 'hidden' : undefined
  return appBehind(handler)
}

/**
 * Only a call leads into the closure. It is stopped inside Express, before any layer runs: in version
 * 5 when the app gives the request its prototype, and in version 4 at the router's `handle`.
 */
function appBehind(mounting: Handler): App | 'hidden' | undefined {
  const replaced = [...express4Routers].map((prototype) => [prototype, prototype.handle] as const)
  let router: RouterFields | undefined
  for (const [prototype] of replaced) {
    prototype.handle = function (this: RouterFields): void {
      router = this
    }
  }
  try {
    const { app, wasRouted } = callWithoutRequest(mounting)
    // Another installed copy of Express 4 has routed it, or else the app has no layers.
    if (router === undefined) return app ?? (wasRouted ? 'hidden' : undefined)
    // Express 4 sets the prototype in a layer of its own.
    const init = router.stack
      ?.map(({ handle }) => untraced(handle))
      .find((handle) => /X-Powered-By/.test(sourceOf(handle)))
    return (init && callWithoutRequest(init).app) ?? router
  } finally {
    for (const [prototype, handle] of replaced) prototype.handle = handle
  }
}

/** The stand-in for the request has no URL, so no router runs a layer for it. */
function callWithoutRequest(ofExpress: Handler): { app: App | undefined; wasRouted: boolean } {
  let app: App | undefined
  const req = new Proxy(
    {},
    {
      setPrototypeOf(_req, prototype: { app?: App }): never {
        app = prototype.app
        throw new Error('Stopped')
      },
    },
  )
  const nothing = (): void => {}
  try {
    ofExpress(req, { setHeader: nothing }, nothing)
  } catch {
    // It is meant to stop, whether it has found the app or not.
  }
  return { app, wasRouted: 'baseUrl' in req }
}

function sourceOf(handler: Handler): string {
  return Function.prototype.toString.call(handler)
}
