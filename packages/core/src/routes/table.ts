import { isPlainObject } from '../data/values'
import { appSettingsOf, type FoundRoute } from './found-route'
import { UNKNOWN } from './paths'
import {
  type ChoicesByPart,
  choicesOf,
  type PermitsByPart,
  permitsByPart,
  permitsOf,
} from './permits'
import { type Row, rowsOf, statusOf } from './rows'

/**
 * One row of `listRoutes`. `'unknown'` is for a route whose handlers can't be seen.
 *
 * @example
 * const open = listRoutes(app).filter((route: RouteEntry) => route.body === 'undeclared')
 */
export interface RouteEntry<ByPart extends boolean = false> {
  /** In capitals, or `'ALL'`. */
  method: string
  /** The whole pattern, with `<unknown>` for a mount that the router doesn't keep. */
  path: string
  query: 'declared' | 'undeclared' | 'dry-run' | 'raw' | 'later' | 'unknown'
  /** `'none'` for an undeclared `GET`, `HEAD` or `OPTIONS`. */
  body: 'declared' | 'undeclared' | 'dry-run' | 'raw' | 'later' | 'unknown' | 'none'
  /** What a client can set, such as `'user[name]'`. `<unknown>` marks what can't be seen. */
  permits: ByPart extends true ? PermitsByPart : string[]
  /** What each choice permits, by part and name. Only a route with a `choose(…)` has it. */
  choices?: ChoicesByPart
}

/**
 * The entries of an adapter's `listRoutes`, under its options.
 *
 * @example
 * const listRoutes = (app: App): RouteEntry[] => routeTable(findRoutes(app))
 */
export function routeTable<ByPart extends boolean = false>(
  routes: readonly FoundRoute[],
  options: { byPart?: ByPart | undefined } | undefined,
): RouteEntry<ByPart>[]
export function routeTable(routes: readonly FoundRoute[]): RouteEntry[]
export function routeTable(
  routes: readonly FoundRoute[],
  options?: unknown,
): RouteEntry<boolean>[] {
  // `apps.map(listRoutes)` passes an index.
  const { byPart = false, ...others } = isPlainObject(options) ? options : {}
  if (typeof byPart !== 'boolean' || Object.keys(others).length > 0) {
    throw new TypeError('listRoutes takes one option, "byPart", which is true or false')
  }
  return rowsOf(routes).map((row) => entryOf(row, byPart))
}

function entryOf(row: Row, byPart: boolean): RouteEntry<boolean> {
  const { route, method, statements } = row
  const { path } = route
  const entry = { method, path, query: statusOf(row, 'query'), body: bodyStatusOf(row) }
  if (route.handlers === undefined) {
    const permits = byPart ? { params: [UNKNOWN], query: [UNKNOWN], body: [UNKNOWN] } : [UNKNOWN]
    return { ...entry, permits }
  }
  const choices = choicesOf(statements)
  return {
    ...entry,
    permits: byPart ? permitsByPart(statements, appSettingsOf(route), path) : permitsOf(statements),
    ...(choices && { choices }),
  }
}

const BODILESS_METHODS: readonly string[] = ['GET', 'HEAD', 'OPTIONS']

export function bodyStatusOf(row: Row): RouteEntry['body'] {
  const status = statusOf(row, 'body')
  return status === 'undeclared' && BODILESS_METHODS.includes(row.method) ? 'none' : status
}
