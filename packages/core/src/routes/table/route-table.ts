import type { Settings } from '../../options/settings'
import type { Statement } from '../statement'
import { type GuardedPart, speaksFor } from '../undeclared/route-chain'
import { appSettingsOf, type FoundRoute, methodsOf, statementsOf } from './found-route'
import { UNKNOWN } from './paths'
import { permitsOf } from './permits'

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
