import type { AppConfig, FoundRoute } from 'strong-parameters/adapter'
import { type Layer, stackOf } from './internals'
import { CONFIG } from './layer'
import { originalOf } from './routes'

export function findRoutes(app: unknown): FoundRoute[] {
  const steps = stackOf(app) ? [app] : (Object(app) as { middleware?: unknown }).middleware
  if (!Array.isArray(steps) || !hasRouter(steps)) {
    throw new TypeError(
      'Found no @koa/router. Pass a router, or an app that uses its routes() directly: koa-compose and koa-mount hide them.',
    )
  }
  return steps.flatMap((step, at) => routesIn(stackOf(step) ?? [], steps.slice(0, at)))
}

export function hasRouter(middleware: readonly unknown[]): boolean {
  return middleware.some((step) => stackOf(step) !== undefined)
}

function routesIn(stack: readonly Layer[], outer: readonly unknown[]): FoundRoute[] {
  return stack.flatMap((route, at) => {
    if (route.methods.length === 0) return []
    const path = String(route.path)
    const used = stack.slice(0, at).filter((step) => step.methods.length === 0 && step.match(path))
    const before = [...outer, ...used.flatMap((step) => step.stack)]
    const handlers = route.stack.map(originalOf)
    const own = {
      methods: route.methods.filter(
        (method) => method !== 'HEAD' || !route.methods.includes('GET'),
      ),
      path,
      isExpression: typeof route.path !== 'string' || route.opts?.pathAsRegExp === true,
      before,
      handlers,
      configs: [...before, ...handlers].flatMap(
        (handler) => (handler as { [CONFIG]?: AppConfig })[CONFIG] ?? [],
      ),
    }
    return [own, ...handlers.flatMap((handler) => routesIn(stackOf(handler) ?? [], before))]
  })
}
