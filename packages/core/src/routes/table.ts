import { isLater, type Statement, statementOf } from '../http/declaration/statement'
import type { RoutePart } from '../http/withhold'
import { type AppConfig, settingsOf } from '../options/layer'
import { DEFAULTS, type Settings } from '../options/settings'
import { declaresPart } from './chain'
import { UNKNOWN } from './paths'

import { type ChoicesByPart, choicesOf, permitsOf } from './permits'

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
  query: 'declared' | 'undeclared' | 'dry-run' | 'raw' | 'later' | 'unknown'
  /** `'none'` for an undeclared `GET`, `HEAD` or `OPTIONS`. */
  body: 'declared' | 'undeclared' | 'dry-run' | 'raw' | 'later' | 'unknown' | 'none'
  /** What a client can set, such as `'user[name]'`. `<unknown>` marks what can't be seen. */
  permits: string[]
  /** What each choice permits, by part and name. Only a route with a `choose(…)` has it. */
  choices?: ChoicesByPart
}

/**
 * The entries of an adapter's `listRoutes`.
 *
 * @example
 * const listRoutes = (app: App): RouteEntry[] => routeTable(findRoutes(app))
 */
export function routeTable(routes: readonly FoundRoute[]): RouteEntry[] {
  const byPath = new Map<string, FoundRoute[]>()
  return routes.flatMap((route) => {
    // Two paths that can't be seen look alike, and may not be.
    const earlier = route.path.includes(UNKNOWN) ? [] : (byPath.get(route.path) ?? [])
    byPath.set(route.path, [...earlier, route])
    return methodsOf(route).map((method) => entryOf(route, method, earlier))
  })
}

const BODILESS_METHODS: readonly string[] = ['GET', 'HEAD', 'OPTIONS']

/** What an earlier route for the same path and method declares has run by the time that this one does. */
function entryOf(route: FoundRoute, method: string, earlier: readonly FoundRoute[]): RouteEntry {
  const { path } = route
  if (route.handlers === undefined) {
    return { method, path, query: 'unknown', body: 'unknown', permits: [UNKNOWN] }
  }
  const passed = earlier
    .filter((other) => methodsOf(other).some((listed) => listed === method || listed === 'ALL'))
    .flatMap(({ handlers = [] }) => handlers)
  const statements = statementsOf({ ...route, before: [...route.before, ...passed] })
  const settings = appSettingsOf(route)
  const otherwise = route.handlers.some(isLater) ? 'later' : 'undeclared'
  const body = statusOf('body', statements, settings) ?? otherwise
  const choices = choicesOf(statements)
  return {
    method,
    path,
    query: statusOf('query', statements, settings) ?? otherwise,
    body: body === 'undeclared' && BODILESS_METHODS.includes(method) ? 'none' : body,
    permits: [...new Set(statements.flatMap(permitsOf))],
    ...(choices && { choices }),
  }
}

/** A declaration replaces its part, whatever else stands beside it. */
function statusOf(
  part: RoutePart,
  statements: readonly Statement[],
  settings: Settings,
): RouteEntry['query'] | undefined {
  const declaring = statements.filter((statement) => declaresPart(statement, part, settings))
  if (declaring.some(({ isRaw, isDryRun }) => !isRaw && !isDryRun)) return 'declared'
  if (declaring.some(({ isRaw }) => isRaw)) return 'raw'
  return declaring.length > 0 ? 'dry-run' : undefined
}
