import { distance } from '../../format'
import type { AppConfig } from '../../options/layer'
import type { RouteFinding } from '../audit'
import { type FoundRoute, methodsOf } from '../found-route'
import { pathOf, UNKNOWN } from '../paths'
import { type Entry, entriesFor, entriesOf } from './option'

// The option `declarations` in the table, the audit and OpenAPI.

/** The routes with each entry among the handlers of the first route that it names. */
export function withEntries(routes: readonly FoundRoute[]): FoundRoute[] {
  const owners = new Map<Entry, object>()
  return routes.flatMap((route) => {
    const { handlers, source = route } = route
    if (handlers === undefined) return [route]
    const methods = methodsOf(route)
    const steps = methods.map((method) =>
      entriesFor(outerConfigsOf(route), route, method).flatMap((entry) =>
        route.isAlone || takes(owners, entry, source) ? entry.steps : [],
      ),
    )
    if (steps.flat().length === 0) return [route]
    return steps.map((first, at) => ({
      ...route,
      methods: methods.length === 1 ? route.methods : methods.slice(at, at + 1),
      handlers: [...first, ...handlers],
    }))
  })
}

/** Whether a route is the first to ask for an entry. It may ask again. */
export function takes(owners: Map<Entry, object>, entry: Entry, route: object): boolean {
  if (!owners.has(entry)) owners.set(entry, route)
  return owners.get(entry) === route
}

/** A finding for each key that names none of the routes after its `strongParams`. */
export function unmatchedKeys(routes: readonly FoundRoute[], config: AppConfig): RouteFinding[] {
  const keysOf = (route: FoundRoute): string[] =>
    methodsOf(route).map((method) => `${method} ${route.path}`)
  const all = routes.flatMap(keysOf)
  const reached = new Set(
    routes.filter((route) => outerConfigsOf(route).includes(config)).flatMap(keysOf),
  )
  return [...(entriesOf(config) ?? [])]
    .filter(([key]) => !reached.has(key))
    .map(([key, { method, path }]) => ({
      method,
      path,
      code: 'no-such-route',
      message: all.includes(key)
        ? `"declarations" names ${key}, but its strongParams doesn't run before that route. Move it up, into the app itself.`
        : `"declarations" names ${key}, but listRoutes shows no such route. ${adviceOn(key, all)}`,
    }))
}

function adviceOn(key: string, keys: readonly string[]): string {
  const distances = keys.map((other) => distance(key, other))
  const nearest = keys[distances.indexOf(Math.min(...distances))]
  const path = pathOf(key)
  const unseen = keys.find((other) => {
    const [start, ...rest] = other.split(`/${UNKNOWN}`)
    return (
      rest.length > 0 && key.startsWith(start as string) && path.endsWith(rest.at(-1) as string)
    )
  })
  if (unseen)
    return `If it means ${unseen}, whose mount can't be seen, declare that route in place.`
  return nearest ? `The nearest is ${nearest}. Correct the key, or remove it.` : 'Remove the key.'
}

function outerConfigsOf({ outerConfigs, configs }: FoundRoute): readonly AppConfig[] {
  return outerConfigs ?? configs
}
