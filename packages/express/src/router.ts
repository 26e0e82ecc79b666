// What Express 4 and 5 keep of their routers. Only `listRoutes` of Express 5.3 is public, and it
// leaves out handlers and mounted apps.

export type Handler = (req: unknown, res: unknown, next: (error?: unknown) => void) => unknown

export interface Route {
  readonly path: unknown
  readonly stack: readonly { handle: Handler; readonly method?: string | undefined }[]
}

export interface Layer {
  readonly name: string
  readonly handle: Handler
  readonly route?: Route | undefined
  /** From Express 5.3. */
  readonly rawPath?: unknown
  /** In Express 5. */
  readonly slash?: boolean
  readonly matchers?: readonly ((path: string) => { path: string } | false)[]
  /** In Express 4. */
  readonly regexp?: RegExp & { fast_slash?: boolean }
  readonly keys?: readonly { name: string | number }[]
}

export interface App {
  readonly handle?: unknown
  readonly set?: unknown
  readonly stack?: readonly Layer[]
  readonly lazyrouter?: unknown
  readonly _router?: App
  readonly router?: App
  readonly parent?: App
  readonly mountpath?: unknown
  readonly request?: { readonly app?: App }
  readonly _params?: unknown
}

/** The layers of an app or a router. Nothing for any other handler. */
export function stackOf(handler: unknown): readonly Layer[] | undefined {
  const app = handler as App | null | undefined
  // express-async-errors puts a function in the place of either, with a copy of its own keys.
  if (typeof app?.handle !== 'function' && !Array.isArray(app?._params)) return undefined
  if (typeof app.set !== 'function') return Array.isArray(app.stack) ? app.stack : undefined
  const own = app.request?.app ?? app
  // In Express 4, reading `router` throws, and an app without routes has none yet.
  return (own.lazyrouter ? own._router : own.router)?.stack ?? []
}

/** Past the setter of express-async-errors, which would pass each rejection on once more. */
export function replaceHandler(layer: object, value: Handler): void {
  const field = { __proto__: null, value, writable: true, enumerable: true, configurable: true }
  Object.defineProperty(layer, 'handle', field)
}

const mounted = new WeakMap<Layer, App | undefined>()

/** The app or router that a layer mounts. */
export function mountedBy(layer: Layer): App | undefined {
  if (stackOf(layer.handle) !== undefined) return layer.handle as App
  if (layer.name !== 'mounted_app') return undefined
  if (mounted.get(layer) === undefined) mounted.set(layer, appBehind(layer.handle))
  return mounted.get(layer)
}

/**
 * `app.use` hides an app in a closure. Given a request, the app puts its own prototype on it and
 * then looks for `res.locals`. From there on this request has no URL, so no middleware runs.
 */
function appBehind(handle: Handler): App | undefined {
  let app: App | undefined
  const req = Object.defineProperties(
    { app: { request: {}, response: {} }, method: 'GET', headers: {} },
    {
      query: { value: {}, writable: true },
      url: { get: () => (app ? undefined : '/'), set: () => {} },
    },
  )
  const reveal = (): object => {
    app ??= Object.getPrototypeOf(req).app
    return {}
  }
  const res = Object.defineProperty({ setHeader: () => {} }, 'locals', {
    get: reveal,
    set: () => {},
  })
  handle(req, res, () => {})
  return app
}
