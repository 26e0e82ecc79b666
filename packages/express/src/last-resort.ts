import type { EventEmitter } from 'node:events'
import { answer } from './errors'
import { type Layer, stackOf } from './internals'
import { layer, type Next, type Request, type Response } from './layer'

// Middleware never sees the errors of later handlers. So `strongParams()` keeps an error handler at
// the very end of the app that the server calls, where only Express's own HTML page could follow.

const LAST_RESORT = Symbol.for('strong-parameters.last-resort')

/** What is kept on an app. Every installed copy shares it, or each would append after the other. */
interface LastResort {
  layer: Layer | undefined
  /** The requests that were handed to the app with a callback, which then gets their errors. */
  readonly withCallback: WeakSet<object>
}

interface ServedApp {
  use(handler: unknown): unknown
  handle(req: object, res: unknown, callback?: unknown): unknown
  [LAST_RESORT]?: LastResort
}

/** Appends the handler at the first request, and again if the app has grown since. */
export function keepLastResort(req: Request): void {
  const app = servedApp(req)
  const stack = stackOf(app)
  if (app === undefined || stack === undefined) return
  const state = app[LAST_RESORT] ?? watchCallbacks(app)
  if (state.layer !== undefined && state.layer === stack.at(-1)) return
  let own: Layer | undefined
  app.use(function strongParamsErrors(error: unknown, req: Request, res: Response, next: Next) {
    const isLast = own === stack.at(-1) && servedApp(req) === app && !state.withCallback.has(req)
    return isLast && layer.hasEntered(req) ? answer(error, req, res, next, true) : next(error)
  })
  own = stack.at(-1)
  state.layer = own
}

/** The app that is the server's own listener. Any other code may have given its app a callback. */
function servedApp({ socket }: Request): ServedApp | undefined {
  const { server } = (socket ?? {}) as { server?: Partial<EventEmitter> }
  return server?.listeners?.('request').find(isApp) as ServedApp | undefined
}

/** Express itself knows an app by these two. */
function isApp(listener: object): boolean {
  return 'handle' in listener && 'set' in listener
}

/** A batch endpoint may hand a request, or a copy of it, to the same app again. */
function watchCallbacks(app: ServedApp): LastResort {
  const state: LastResort = { layer: undefined, withCallback: new WeakSet() }
  const { handle } = app
  app.handle = function (req, res, callback) {
    if (callback) state.withCallback.add(req)
    return handle.call(this, req, res, callback)
  }
  Object.defineProperty(app, LAST_RESORT, { value: state })
  return state
}
