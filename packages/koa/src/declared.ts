import type { AppConfig, RouteChain } from 'strong-parameters/adapter'
import { hasRouter, survey } from './find-routes'
import {
  type Handler,
  hasMatchedAlready,
  isParamMiddleware,
  type Layer,
  matchedBy,
  nameOf,
} from './internals'
import { type Context, layer } from './layer'

// What only the option `declarations` needs of Koa.

export const declarations: ReturnType<typeof layer.declareByRoute> = layer.declareByRoute()

const DECLARING = Symbol.for('strong-parameters.declaring')

interface Declaring extends Context {
  /** Each `strongParams()` with the option that the request has passed, and its path by then. */
  [DECLARING]?: readonly { readonly config: AppConfig; readonly path: string }[]
  /** koa-mount sets it, and takes it off `path`. */
  readonly mountPath?: unknown
}

/** Gives what a `strongParams()` with the option does for each request. */
export function declaring(config: AppConfig): (ctx: Declaring, middleware: Handler) => void {
  let isChecked = false
  return (ctx, middleware) => {
    const isInApp = ctx.app.middleware.includes(middleware)
    // A router has taken the handlers of its first request by now, so no entry could be put before them.
    const isInRouter =
      !isInApp &&
      (hasMatchedAlready(ctx) || matchedBy(ctx)?.some(({ stack }) => stack.includes(middleware)))
    if (isInRouter) {
      throw new TypeError(
        'Option "declarations" needs its strongParams() in app.use, before the routers, and not in one of them',
      )
    }
    ctx[DECLARING] = [...(ctx[DECLARING] ?? []), { config, path: ctx.path }]
    if (isChecked) return
    isChecked = true
    const isVisible = isInApp && hasRouter(ctx.app.middleware)
    declarations.checkKeys(isVisible ? survey(ctx.app).routes : undefined, [config], ctx)
  }
}

export function isDeclaring(ctx: Declaring): boolean {
  return ctx[DECLARING] !== undefined
}

/** One of a route's own handlers. */
interface OwnStep {
  readonly route: Layer
  readonly handlers: readonly Handler[]
  readonly position: number
}

/** Calls a handler, through `call`, as if the route's entry stood before the first one. */
export function callDeclared(
  own: OwnStep,
  ctx: Declaring,
  call: (chain: RouteChain, position: number) => unknown,
): unknown {
  const { handlers, position } = own
  const isFirst = position === handlers.findIndex((handler) => !isParamMiddleware(handler))
  const { steps, chain, last } = isFirst ? enter(own, ctx) : declarations.entered(ctx, handlers)
  const runFrom = (at: number): unknown => {
    const step = steps[at] as Handler | undefined
    if (step !== undefined) {
      declarations.beforeStep(ctx, chain, at)
      return step(ctx, async () => runFrom(at + 1))
    }
    if (isFirst && at > 0) declarations.keepTokens(ctx)
    if (position === last) declarations.dropTokens(ctx)
    return call(chain, at + position)
  }
  return runFrom(isFirst ? 0 : steps.length)
}

function enter(
  { route, handlers }: OwnStep,
  ctx: Declaring,
): ReturnType<typeof declarations.enter> {
  const name = nameOf(route)
  // The router has picked the route by a method that middleware may have changed since.
  const method = route.methods.includes(ctx.method) ? ctx.method : String(name.methods[0])
  const configs: AppConfig[] = []
  for (const { config, path } of ctx[DECLARING] ?? []) {
    // Behind a mount, the route's pattern is no longer its whole path, and may be another route's.
    if (ctx.mountPath === undefined || path === ctx.path) configs.push(config)
    else declarations.miss(ctx, [config], name, method)
  }
  return declarations.enter(ctx, configs, name, method, handlers)
}
