import { isBare, isLater, type Statement, statementOf } from '../http/declaration/statement'
import type { RoutePart } from '../http/state'
import { declaresPart } from './chain'
import { appSettingsOf, type FoundRoute, methodsOf, statementsOf } from './found-route'
import { liesWithin, UNKNOWN } from './paths'

// What is known of each route without a request. The table and the audit both read it.

/** One method of one route. */
export interface Row {
  readonly route: FoundRoute
  readonly method: string
  /** The declarations that come before the route's last handler. */
  readonly statements: readonly Statement[]
  /** Those that no handler can skip, as one in an earlier route can with `next('route')`. */
  readonly certain: readonly Statement[]
  /** Those that come only after its last handler. */
  readonly late: readonly Statement[]
}

export type Status = 'declared' | 'undeclared' | 'dry-run' | 'raw' | 'later' | 'unknown'

export function rowsOf(routes: readonly FoundRoute[]): Row[] {
  const byPath = new Map<string, FoundRoute[]>()
  return routes.flatMap((route, at) => {
    // Two paths that can't be seen look alike, and may not be.
    const isApart = route.isAlone || route.path.includes(UNKNOWN)
    const earlier = isApart ? [] : (byPath.get(route.path) ?? [])
    if (!isApart) byPath.set(route.path, [...earlier, route])
    return methodsOf(route).map((method): Row => {
      const { before, handlers = [] } = route
      const end = handlers.findLastIndex((handler) => !isBare(handler)) + 1
      const isLate =
        end > 0 &&
        end < handlers.length &&
        !routes.slice(at + 1).some((later) => takesOver(later, route, method))
      const inTime = isLate ? handlers.slice(0, end) : handlers
      // What an earlier route for the same path and method declares has run by now.
      const passed = earlier
        .filter((other) => serves(other, method) && !isSameRoute(other, route))
        .map((other) => other.handlers ?? [])
      const after = (steps: readonly unknown[]): Statement[] =>
        statementsOf({ ...route, before: [...before, ...steps], handlers: inTime })
      return {
        route,
        method,
        statements: after(passed.flat()),
        certain: after(passed.flatMap(leadingDeclarations)),
        late: handlers.slice(inTime.length).flatMap((handler) => statementOf(handler) ?? []),
      }
    })
  })
}

/** A declaration replaces its part, whatever else stands beside it. */
export function statusOf(row: Row, part: RoutePart, statements = row.statements): Status {
  const { route, late } = row
  if (route.handlers === undefined) return 'unknown'
  const settings = appSettingsOf(route)
  // A late `permit.raw()` says the truth: the handlers get the part as sent.
  const declaring = [...statements, ...late.filter(({ isRaw }) => isRaw)].filter((statement) =>
    declaresPart(statement, part, settings),
  )
  if (declaring.some(({ isRaw, isDryRun }) => !isRaw && !isDryRun)) return 'declared'
  if (declaring.some(({ isRaw }) => isRaw)) return 'raw'
  if (declaring.length > 0) return 'dry-run'
  return route.handlers.some(isLater) ? 'later' : 'undeclared'
}

function isSameRoute({ source }: FoundRoute, other: FoundRoute): boolean {
  return source !== undefined && source === other.source
}

function serves(route: FoundRoute, method: string): boolean {
  return methodsOf(route).some((listed) => listed === method || listed === 'ALL')
}

/**
 * Whether a later route shows that this one passes its requests on, as it would otherwise never run.
 * A wider pattern, such as that of a page for "not found", shows nothing.
 */
function takesOver(later: FoundRoute, route: FoundRoute, method: string): boolean {
  if (route.isAlone || isSameRoute(later, route)) return false
  return (
    (method === 'ALL' || serves(later, method)) &&
    later.handlers?.some((handler) => !isBare(handler)) === true &&
    !route.path.includes(UNKNOWN) &&
    liesWithin(later.path, route.path)
  )
}

function leadingDeclarations(handlers: readonly unknown[]): readonly unknown[] {
  const end = handlers.findIndex((handler) => !isBare(handler))
  return end === -1 ? handlers : handlers.slice(0, end + 1)
}
