import type { IncomingMessage } from 'node:http'
import { type PlacedRoute, survey } from './find-routes'
import { methodRunBy } from './handlers'
import { type App, type Layer, matchOf, type Route, stackOf, stepsOf } from './internals'

// Which row of the table a request has matched. Express tells only the route, and the text that the
// mounts above it have taken. So an app is read once, and then only a route's own mounts are tried.

interface Routed extends IncomingMessage {
  readonly route?: unknown
  readonly app?: App
  readonly baseUrl?: string
  readonly path?: string
}

interface Index {
  /** Each route that has been met, and how many handlers it had. A hidden one has no places. */
  readonly routes: WeakMap<object, { count: number; places: PlacedRoute[] }>
  readonly stacks: ReadonlySet<readonly Layer[]>
  readonly size: number
}

const indexes = new WeakMap<object, Index>()

/** The outermost app that holds the one which has the request. Paths start there. */
export function rootOf({ app, socket }: Routed): object | undefined {
  let top = app
  while (top?.parent) top = top.parent
  const stack = stackOf(top)
  if (stack === undefined) return undefined
  // An app that a router mounts has no `parent`.
  const served = (socket as { server?: NodeJS.EventEmitter } | undefined)?.server
  const holds = (other: object): boolean =>
    other === top ||
    (stackOf(other) !== undefined &&
      (indexOf(other).stacks.has(stack) || refreshed(other).stacks.has(stack)))
  return served?.listeners('request').find(holds) ?? top
}

/** Each way to a route's handlers for a method, in the order in which Express tries them. */
export function placesOf(root: object, route: Route, method: string): PlacedRoute[] {
  const count = route.stack.length
  if (indexOf(root).routes.get(route)?.count !== count) {
    const { routes } = read(root)
    if (routes.get(route)?.count !== count) routes.set(route, { count, places: [] })
  }
  const places = indexOf(root).routes.get(route)?.places ?? []
  const own = places.filter(({ methods }) => methods.includes(method))
  return own.length > 0 ? own : places.filter(({ methods }) => methods.includes('ALL'))
}

/** The way by which a request has come, unless a function hides one of its routers. */
export function placeOf(
  root: object,
  req: Routed,
  route: Route,
  method: string,
): PlacedRoute | undefined {
  const find = (): PlacedRoute | undefined =>
    placesOf(root, route, method).find((place) => cameBy(req, place))
  const found = find()
  // The router may have got another mount since.
  return found ?? (indexOf(root) === refreshed(root) ? undefined : find())
}

/** The row of the route that has a request, for the log. */
export function runningPlace(req: Routed): PlacedRoute | undefined {
  const route = req.route as Route | undefined
  const root = route && stepsOf(route) && rootOf(req)
  return root && placeOf(root, req, route, methodRunBy(route, String(req.method)).toUpperCase())
}

/** The pattern of that route, without its mounts. Of a list, it is the one that has matched. */
export function runningPattern(req: Routed): unknown {
  const { path } = Object(req.route) as Partial<Route>
  const listed = Array.isArray(path) ? runningPlace(req)?.listed : undefined
  return listed ? [path].flat(Number.POSITIVE_INFINITY)[listed.index] : path
}

function cameBy(req: Routed, { mounts, listed }: PlacedRoute): boolean {
  let rest = req.baseUrl ?? ''
  for (const { layer, index } of mounts) {
    const match = matchOf(layer, rest || '/')
    if (match?.index !== index) return false
    rest = rest.slice(match.text.replace(/\/$/, '').length)
  }
  if (rest !== '') return false
  if (listed === undefined) return true
  // A spread of a request has no `path`.
  const path = req.path ?? String(req.url).replace(/[?#].*/s, '')
  return matchOf(listed.layer, path)?.index === listed.index
}

function indexOf(root: object): Index {
  return indexes.get(root) ?? read(root)
}

function refreshed(root: object): Index {
  const index = indexOf(root)
  return sizeOf(index.stacks) === index.size ? index : read(root)
}

function read(root: object): Index {
  const { routes: found, stacks } = survey(root)
  // Hidden routes stay known, or two of them would have the app read again by turns.
  const routes: Index['routes'] = indexes.get(root)?.routes ?? new WeakMap()
  const placed = found.filter((route): route is PlacedRoute => 'mounts' in route)
  for (const { source } of placed) routes.set(source, { count: source.stack.length, places: [] })
  for (const place of placed) routes.get(place.source)?.places.push(place)
  const index = { routes, stacks, size: sizeOf(stacks) }
  indexes.set(root, index)
  return index
}

function sizeOf(stacks: Index['stacks']): number {
  let size = 0
  for (const { length } of stacks) size += length
  return size
}
