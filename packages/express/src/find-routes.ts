import { type AppConfig, type FoundRoute, joinPaths } from 'strong-parameters/adapter'
import { CONFIG, handlersFor, originalOf } from './handlers'
import { type Handler, type Layer, mountedBy, type Route, stackOf } from './internals'
import { patternsOf, UNKNOWN_MOUNT } from './mounts'

/** A middleware, and the whole pattern under which it runs. */
interface Used {
  readonly mount: string
  readonly handler: unknown
}

interface Configured {
  readonly config: AppConfig
  readonly pattern: string
  readonly used?: Used
}

interface Place {
  readonly mount: string
  readonly isExpression: boolean
  readonly used: readonly Used[]
  readonly entered: readonly (readonly Layer[])[]
  readonly mounts: readonly Branch[]
  /** Every router so far. */
  readonly stacks: Set<readonly Layer[]>
  /** Each `strongParams()` so far. Its options stay on a request that leaves its router or route. */
  readonly configured: Configured[]
}

/** A layer, and which of its patterns leads to a route. */
interface Branch {
  readonly layer: Layer
  readonly index: number
}

/** A route with the way to it. */
export interface PlacedRoute extends FoundRoute {
  readonly source: Route
  readonly mounts: readonly Branch[]
  /** Set if the route has a list of paths. */
  readonly listed: Branch | undefined
}

/** The routes of an app or a router, the options of each `strongParams()`, and each router's layers. */
export function survey(app: unknown): {
  routes: FoundRoute[]
  configs: AppConfig[]
  stacks: Place['stacks']
} {
  const stack = stackOf(app)
  if (stack === undefined) throw new TypeError('Expected an Express app or router')
  const root: Place = {
    mount: '',
    isExpression: false,
    used: [],
    entered: [],
    mounts: [],
    stacks: new Set(),
    configured: [],
  }
  const routes = routesIn(stack, root)
  return { routes, configs: root.configured.map(({ config }) => config), stacks: root.stacks }
}

function routesIn(stack: readonly Layer[], outer: Place): FoundRoute[] {
  if (outer.entered.includes(stack)) return []
  outer.stacks.add(stack)
  const used = [...outer.used]
  const here = { ...outer, used, entered: [...outer.entered, stack] }
  return stack.flatMap((layer) => {
    if (layer.route) return routesOf(layer, layer.route, here)
    const mounted = mountedBy(layer)
    const inner = stackOf(mounted)
    return patternsOf(layer, stack).flatMap((pattern, index) => {
      const place = { ...below(here, pattern), mounts: [...here.mounts, { layer, index }] }
      if (inner !== undefined) return routesIn(inner, place)
      if (mounted === 'hidden') return [hiddenApp(place)]
      const middleware = { mount: place.mount, handler: layer.handle }
      // Two mounts that can't be seen look alike, and may not be.
      if (pattern !== UNKNOWN_MOUNT) used.push(middleware)
      for (const config of configsAmong([layer.handle])) {
        const under = place.isExpression ? '*' : joinPaths(place.mount, '/*')
        place.configured.push({ config, pattern: under, used: middleware })
      }
      return []
    })
  })
}

function routesOf(layer: Layer, route: Route, place: Place): FoundRoute[] {
  const named = [...new Set(route.stack.map(({ method }) => method?.toUpperCase() ?? 'ALL'))]
  const groups: { methods: string[]; handlers: Handler[] }[] = []
  for (const method of named) {
    const handlers = handlersFor(route, method).filter((handler) => handler !== undefined)
    // `app.all` adds the same handlers for each method.
    const twin = groups.find((group) => isSame(group.handlers, handlers))
    if (twin) twin.methods.push(method)
    else groups.push({ methods: [method], handlers })
  }
  const routers = new Set(route.stack.map(({ handle }) => stackOf(originalOf(handle))))
  const patterns = [route.path].flat(Number.POSITIVE_INFINITY)
  const own = patterns.flatMap((pattern, index) => {
    const { mount: path, isExpression } = below(place, pattern)
    // An expression's text only looks like a path.
    const known = `${typeof pattern === 'string' ? path : place.mount}/`
    const used = place.used.filter(
      ({ mount }) => known.startsWith(mount.replace(/\/?$/, '/')) || mount === '/',
    )
    const before = used.map(({ handler }) => handler)
    const outerConfigs = configsAmong(before)
    const outer = place.configured.map((earlier) =>
      earlier.used && used.includes(earlier.used) ? { config: earlier.config } : earlier,
    )
    for (const config of configsAmong(groups.flatMap(({ handlers }) => handlers))) {
      place.configured.push({ config, pattern: isExpression ? '*' : path })
    }
    return groups.map(({ methods, handlers: steps }): PlacedRoute => {
      const handlers = steps.filter((step) => step.length <= 3 && !(CONFIG in step))
      const own = configsAmong(steps.slice(0, steps.lastIndexOf(handlers.at(-1) as Handler) + 1))
      const placedConfigs = [...outer, ...own.map((config) => ({ config }))]
      return {
        methods,
        path,
        isExpression,
        before,
        handlers,
        configs: [...outerConfigs, ...own],
        outerConfigs,
        placedConfigs,
        hasAllHandlers: named.includes('ALL'),
        source: route,
        mounts: place.mounts,
        listed: patterns.length > 1 ? { layer, index } : undefined,
      }
    })
  })
  return [...own, ...[...routers].flatMap((stack) => (stack ? routesIn(stack, place) : []))]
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
