import { type Statement, statementOf } from '../http/declaration/statement'
import { type AppConfig, settingsOf } from '../options/layer'
import { DEFAULTS, type Settings } from '../options/settings'
import { type GuardedPart, speaksFor } from './chain'
import { permitsOf } from './permits'

/** Stands in a route's entry for what can't be seen, such as the pattern of a mount. */
export const UNKNOWN = '<unknown>'

/**
 * A mount's pattern and the pattern below it, as one.
 *
 * @example
 * joinPaths('/teams/:team/', '/') // '/teams/:team'
 */
export function joinPaths(mount: string, path: string): string {
  const prefix = mount.endsWith('/') ? mount.slice(0, -1) : mount
  if (prefix === '') return path
  if (path === '' || path === '/') return prefix
  return /^\{?\//.test(path) ? prefix + path : `${prefix}/${path}`
}

/**
 * A route as an adapter finds it in its router.
 *
 * @example
 * const route: FoundRoute = { methods: ['POST'], path: '/users', before: [], handlers, configs: [] }
 */
export interface FoundRoute {
  /** In capitals, without an automatic `HEAD`. */
  readonly methods: readonly string[]
  /** The whole pattern, with `<unknown>` for a piece that can't be seen. */
  readonly path: string
  /** Whether the pattern is a regular expression's text, or holds one. */
  readonly isExpression?: boolean
  /** The middleware that runs before the route on each of its requests. */
  readonly before: readonly unknown[]
  /** `undefined` where they can't be seen. */
  readonly handlers: readonly unknown[] | undefined
  /** The options that hold for the route, outermost first. */
  readonly configs: readonly AppConfig[]
}

const USUAL_METHODS: readonly string[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

/** Routers spell `all` as a list of every method that they know. */
export function methodsOf({ methods }: FoundRoute): readonly string[] {
  return USUAL_METHODS.every((method) => methods.includes(method)) ? ['ALL'] : methods
}

export function appSettingsOf({ configs }: FoundRoute): Settings {
  return settingsOf(configs) ?? DEFAULTS
}

/** The declarations that count for a route. A dry run does so only in the route's own chain. */
export function statementsOf({ before, handlers = [] }: FoundRoute): Statement[] {
  const among = (steps: readonly unknown[]): Statement[] =>
    steps.flatMap((step) => statementOf(step) ?? [])
  return [...among(before).filter(({ isDryRun }) => !isDryRun), ...among(handlers)]
}

/**
 * One row of `listRoutes`. `'unknown'` is for a route whose handlers can't be seen.
 *
 * @example
 * const open = listRoutes(app).filter((route: RouteEntry) => route.body === 'undeclared')
 */
export interface RouteEntry {
  /** In capitals, or `'ALL'`. */
  method: string
  /** The whole pattern, with `<unknown>` for a mount that the router doesn't keep. */
  path: string
  query: 'declared' | 'undeclared' | 'dry-run' | 'raw' | 'unknown'
  /** `'none'` for an undeclared `GET`. */
  body: 'declared' | 'undeclared' | 'dry-run' | 'raw' | 'unknown' | 'none'
  /** What a client can set, such as `'user[name]'`. `<unknown>` marks what can't be seen. */
  permits: string[]
}

/**
 * The entries of an adapter's `listRoutes`.
 *
 * @example
 * const listRoutes = (app: App): RouteEntry[] => routeTable(findRoutes(app))
 */
export function routeTable(routes: readonly FoundRoute[]): RouteEntry[] {
  return routes.flatMap((route) => methodsOf(route).map((method) => entryOf(route, method)))
}

function entryOf(route: FoundRoute, method: string): RouteEntry {
  const { path } = route
  if (route.handlers === undefined) {
    return { method, path, query: 'unknown', body: 'unknown', permits: [UNKNOWN] }
  }
  const statements = statementsOf(route)
  const settings = appSettingsOf(route)
  const body = statusOf('body', statements, settings)
  return {
    method,
    path,
    query: statusOf('query', statements, settings),
    body: body === 'undeclared' && (method === 'GET' || method === 'HEAD') ? 'none' : body,
    permits: [...new Set(statements.flatMap(permitsOf))],
  }
}

/** A declaration replaces its part, whatever else stands beside it. */
function statusOf(
  part: GuardedPart,
  statements: readonly Statement[],
  settings: Settings,
): RouteEntry['query'] {
  const speaking = statements.filter((statement) => speaksFor(statement, part, settings))
  if (speaking.some(({ isRaw, isDryRun }) => !isRaw && !isDryRun)) return 'declared'
  if (speaking.some(({ isRaw }) => isRaw)) return 'raw'
  return speaking.length > 0 ? 'dry-run' : 'undeclared'
}
