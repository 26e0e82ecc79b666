import type { AppConfig, FoundRoute } from 'strong-parameters/adapter'
import { originalOf } from './handlers'
import {
  type Handler,
  isExclusive,
  isParamMiddleware,
  type Layer,
  nameOf,
  stackOf,
} from './internals'
import { CONFIG } from './layer'

/** A `strongParams()`. In a router it has a pattern, and its options stay on a request that leaves. */
type Configured = NonNullable<FoundRoute['placedConfigs']>[number]

/** The routes of an app or a router, and the options of each `strongParams()`. */
export function survey(app: unknown): { routes: FoundRoute[]; configs: AppConfig[] } {
  const steps = stackOf(app) ? [app] : (Object(app) as { middleware?: unknown }).middleware
  if (!Array.isArray(steps) || !hasRouter(steps)) {
    throw new TypeError(
      'Found no @koa/router. Pass a router, or an app that uses its routes() directly: koa-compose and koa-mount hide them.',
    )
  }
  const configured: Configured[] = []
  const routes = steps.flatMap((step, at) => {
    configured.push(...configsAmong([step]).map((config) => ({ config })))
    const outer = steps.slice(0, at)
    // In a router, `strongParams()` takes no `declarations`.
    const outerConfigs = configsAmong(outer)
    return routesIn(step, outer, configured).map((route) => ({ ...route, outerConfigs }))
  })
  return { routes, configs: configured.map(({ config }) => config) }
}

export function hasRouter(middleware: readonly unknown[]): boolean {
  return middleware.some((step) => stackOf(step) !== undefined)
}

/** Adds the router's own `strongParams()` to `configured`, for the routers after it. */
function routesIn(
  router: unknown,
  outer: readonly unknown[],
  configured: Configured[],
): FoundRoute[] {
  const stack = stackOf(router) ?? []
  const isAlone = isExclusive(router)
  const routes = stack.flatMap((route, at) => {
    if (route.methods.length === 0) return []
    const { methods, path } = nameOf(route)
    const earlier = isAlone ? [] : stack.slice(0, at)
    const used = earlier.filter((step) => step.methods.length === 0 && step.match(path))
    const before = [...outer, ...used.flatMap((step) => step.stack)]
    const steps = route.stack.map(originalOf)
    const handlers = steps.filter((step) => !isParamMiddleware(step) && !(CONFIG in step))
    const own = configsAmong(steps.slice(0, steps.lastIndexOf(handlers.at(-1) as Handler) + 1))
    const placedConfigs = [
      ...configured,
      ...earlier.flatMap((step) => configuredBy(step, used.includes(step) ? undefined : step)),
      ...own.map((config) => ({ config })),
    ]
    const found: FoundRoute = {
      methods,
      path,
      isExpression: typeof route.path !== 'string' || route.opts?.pathAsRegExp === true,
      before,
      handlers,
      configs: [...configsAmong(before), ...own],
      placedConfigs,
      isAlone,
    }
    return [found, ...handlers.flatMap((handler) => routesIn(handler, before, [...placedConfigs]))]
  })
  // A router runs its middleware only for a request that one of its routes matches.
  const matching = stack.filter(({ methods }) => methods.length > 0)
  for (const step of stack) {
    const routesOfStep = step.methods.length > 0 ? [step] : matching
    configured.push(...routesOfStep.flatMap((route) => configuredBy(step, route)))
  }
  return routes
}

/** The options in a layer, which hold for the paths of `scope`, or without it for every path. */
function configuredBy({ stack }: Layer, scope: Layer | undefined): Configured[] {
  return configsAmong(stack).map((config) => ({ config, pattern: scope && patternOf(scope) }))
}

function patternOf({ path, methods }: Layer): string {
  if (typeof path !== 'string') return '*'
  return methods.length > 0 ? path : `${path}/*`
}

function configsAmong(handlers: readonly unknown[]): AppConfig[] {
  return handlers.flatMap((handler) => (handler as { [CONFIG]?: AppConfig })[CONFIG] ?? [])
}
