import { type AppConfig, type FoundRoute, joinPaths } from 'strong-parameters/adapter'
import { type Layer, mountedBy, type Route, stackOf } from './internals'
import { CONFIG } from './layer'
import { patternsOf, UNKNOWN_MOUNT } from './mounts'
import { handlersFor } from './routes'

/** A middleware, and the whole pattern under which it runs. */
interface Used {
  readonly mount: string
  readonly handler: unknown
}

interface Place {
  readonly mount: string
  readonly isExpression: boolean
  readonly used: readonly Used[]
  readonly entered: readonly (readonly Layer[])[]
}

export function findRoutes(app: unknown): FoundRoute[] {
  const stack = stackOf(app)
  if (stack === undefined) throw new TypeError('Expected an Express app or router')
  return routesIn(stack, { mount: '', isExpression: false, used: [], entered: [] })
}

function routesIn(stack: readonly Layer[], outer: Place): FoundRoute[] {
  if (outer.entered.includes(stack)) return []
  const used = [...outer.used]
  const here = { ...outer, used, entered: [...outer.entered, stack] }
  return stack.flatMap((layer) => {
    if (layer.route) return routesOf(layer.route, here)
    const mounted = mountedBy(layer)
    const inner = stackOf(mounted)
    return patternsOf(layer, stack).flatMap((pattern) => {
      const place = below(here, pattern)
      if (inner !== undefined) return routesIn(inner, place)
      if (mounted === 'hidden') return [hiddenApp(place)]
      // Two mounts that can't be seen look alike, and may not be.
      if (pattern !== UNKNOWN_MOUNT) used.push({ mount: place.mount, handler: layer.handle })
      return []
    })
  })
}

function routesOf(route: Route, place: Place): FoundRoute[] {
  const named = [...new Set(route.stack.map(({ method }) => method?.toUpperCase() ?? 'ALL'))]
  const groups: { methods: string[]; handlers: unknown[] }[] = []
  for (const method of named) {
    const handlers = handlersFor(route, method).filter((handler) => handler !== undefined)
    // `app.all` adds the same handlers for each method.
    const twin = groups.find((group) => isSame(group.handlers, handlers))
    if (twin) twin.methods.push(method)
    else groups.push({ methods: [method], handlers })
  }
  const routers = new Set(route.stack.map(({ handle }) => stackOf(handle) ?? []))
  const own = [route.path].flat(Number.POSITIVE_INFINITY).flatMap((pattern) => {
    const { mount: path, isExpression } = below(place, pattern)
    const before = place.used
      .filter(({ mount }) => `${path}/`.startsWith(mount.replace(/\/?$/, '/')) || mount === '/')
      .map(({ handler }) => handler)
    return groups.map((group) => {
      const configs = configsAmong([...before, ...group.handlers])
      return { ...group, path, isExpression, before, configs }
    })
  })
  return [...own, ...[...routers].flatMap((stack) => routesIn(stack, place))]
}

function hiddenApp({ mount }: Place): FoundRoute {
  const path = joinPaths(mount, UNKNOWN_MOUNT)
  return { methods: ['ALL'], path, before: [], handlers: undefined, configs: [] }
}

function below(place: Place, pattern: unknown): Place {
  const isExpression = place.isExpression || typeof pattern !== 'string'
  return { ...place, mount: joinPaths(place.mount, String(pattern)), isExpression }
}

function configsAmong(handlers: readonly unknown[]): AppConfig[] {
  return handlers.flatMap((handler) => (handler as { [CONFIG]?: AppConfig })[CONFIG] ?? [])
}

function isSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index])
}
