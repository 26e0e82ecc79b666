import { isChoices, type PartPlan, type Statement } from '../http/declaration/statement'
import { ROUTE_PARTS, type RoutePart } from '../http/state'
import type { OptionsLayer } from '../options/layer'
import type { Source, UndeclaredMode } from '../options/options'
import type { Settings } from '../options/settings'
import { ANY_KEY, ANYTHING } from '../schema/settable-paths'
import { appSettingsOf, type FoundRoute, type PlacedConfig } from './found-route'
import { mayOverlap } from './paths'
import { namesOf, pathsInPart, pathsOfPlan, type Steps, UNSEEN } from './permits'
import { type Row, rowsOf, statusOf } from './rows'
import { isSensitiveKey } from './sensitive-keys'
import { bodyStatusOf } from './table'

// With no finding and no `permit.raw()`, no route's last handler gets an undeclared key. So what
// can't be told without a request counts against the route.

/**
 * One finding of `auditRoutes`.
 *
 * @example
 * const serious = auditRoutes(app).filter(({ code }: RouteFinding) => code !== 'sensitive-key')
 */
export interface RouteFinding {
  /** As in `listRoutes`. */
  method: string
  path: string
  code:
    | 'unchecked'
    | 'undeclared-body'
    | 'dry-run'
    | 'declared-late'
    | 'open-keys'
    | 'sensitive-key'
    | 'no-such-route'
    | 'unknown'
  /** What is wrong, and what to do. */
  message: string
}

/** Each gives its message for a route that it finds fault with. */
const RULES: readonly (readonly [RouteFinding['code'], (row: Row) => string | undefined])[] = [
  ['unchecked', unchecked],
  ['undeclared-body', undeclaredBody],
  ['dry-run', dryRun],
  ['declared-late', declaredLate],
  ['open-keys', openKeys],
  ['sensitive-key', sensitiveKeys],
  ['unknown', unknown],
]

/**
 * The findings of an adapter's `auditRoutes`, in the order of the table.
 *
 * @example
 * const auditRoutes = (app: App): RouteFinding[] => routeAudit(findRoutes(app))
 */
export function routeAudit(routes: readonly FoundRoute[]): RouteFinding[] {
  return rowsOf(routes).flatMap((row) =>
    RULES.flatMap(([code, rule]) => {
      const message = rule(row)
      return message ? [{ method: row.method, path: row.route.path, code, message }] : []
    }),
  )
}

function unchecked(row: Row): string | undefined {
  const causes = new Map<string, RoutePart[]>()
  for (const part of ROUTE_PARTS) {
    const status = statusOf(row, part, row.certain)
    const isUndeclared = status === 'undeclared' || status === 'later'
    const cause = isUndeclared ? whyNotDenied(row.route, part) : undefined
    if (cause !== undefined) causes.set(cause, [...(causes.get(cause) ?? []), part])
  }
  return [...causes]
    .map(
      ([cause, parts]) => `Its handlers can get an undeclared ${parts.join(' and ')}, as ${cause}.`,
    )
    .join(' ')
}

function whyNotDenied(route: FoundRoute, part: RoutePart): string | undefined {
  const { path, isExpression, configs } = route
  if (configs.length === 0) {
    return "no strongParams runs before it. Put strongParams({ onUndeclaredRoute: 'deny' }) before the route"
  }
  const placed: readonly PlacedConfig[] =
    route.placedConfigs ?? configs.map((config) => ({ config }))
  let modes: UndeclaredMode[] = ['ignore']
  let wasDenied = false
  for (const { config, pattern } of placed) {
    const mode = modeSetBy(config as OptionsLayer, part)
    if (mode === undefined) continue
    if (pattern === undefined) modes = [mode]
    else if (isExpression || mayOverlap(pattern, path)) modes.push(mode)
    wasDenied ||= pattern === undefined && mode === 'deny'
  }
  const other = modes.find((mode) => mode !== 'deny')
  if (other === undefined) return undefined
  return wasDenied
    ? `a second strongParams sets onUndeclaredRoute to '${other}'. Remove that, or mount it where no request for this route passes`
    : `onUndeclaredRoute is '${other}'. Set it to 'deny'`
}

function modeSetBy({ overrides }: OptionsLayer, part: RoutePart): UndeclaredMode | undefined {
  const [, modes] = overrides.find(([name]) => name === 'onUndeclaredRoute') ?? []
  return (modes as Partial<Settings['onUndeclaredRoute']> | undefined)?.[part]
}

function undeclaredBody(row: Row): string | undefined {
  if (bodyStatusOf(row) !== 'undeclared') return undefined
  return 'It does not declare its body. Put permit.body({ … }) before its handler, or permit.body() if it takes none.'
}

function dryRun(row: Row): string | undefined {
  const parts = ROUTE_PARTS.filter((part) => statusOf(row, part, row.certain) === 'dry-run')
  if (parts.length === 0) return undefined
  return `Only a dry run declares its ${parts.join(' and ')}, which changes nothing. Remove dryRun().`
}

function declaredLate({ late }: Row): string | undefined {
  if (late.every(({ isRaw }) => isRaw)) return undefined
  return 'It ends with a declaration, so the handlers before that get the request as sent. Move the declaration before them.'
}

function openKeys(row: Row): string | undefined {
  const open = pathsWith(row, (step) => step === ANY_KEY || step === ANYTHING)
  return open && `A client chooses the keys at ${open}. Name them, or use record(…, { keys }).`
}

function unknown(row: Row): string | undefined {
  if (row.route.handlers === undefined) {
    return "Its handlers can't be seen. On Fastify, await strongParams before adding the route. On Express, mount its app without a wrapper."
  }
  const unseen = pathsWith(row, (step) => step === UNSEEN)
  return (
    unseen &&
    `The keys at ${unseen} can't be seen. Use choose(…) in place of a function, and schemas that give a JSON Schema.`
  )
}

const PLACES: readonly Source[] = ['path', 'query', 'body']

/** Names the permitted paths that have such a step, by part. It is empty if there are none. */
function pathsWith({ route, statements }: Row, test: (step: Steps[number]) => boolean): string {
  const settings = appSettingsOf(route)
  return PLACES.flatMap((source) => {
    const paths = statements
      // The route's pattern names the keys that `permit(…)` gets from the path.
      .filter(({ merged }) => source !== 'path' || merged === undefined)
      .flatMap((statement) => pathsInPart(statement, source, settings))
      .filter((steps) => steps.some(test))
    return paths.length > 0 ? [`${quoted(namesOf(paths))} in the ${source}`] : []
  }).join(' and ')
}

function sensitiveKeys({ route, statements }: Row): string | undefined {
  const inBody = (statement: Statement): string[] =>
    isChoices(statement.parts.body)
      ? sensitiveIn(statement.parts.body)
      : sensitiveAmong(pathsInPart(statement, 'body', appSettingsOf(route)))
  const names = [...new Set(statements.flatMap(inBody))]
  if (names.length === 0) return undefined
  return `A client can set ${quoted(names)} in the body. Leave that to the server, or permit it for one role with choose(…).`
}

/** A key that just one of several choices permits is meant for that one. */
function sensitiveIn(plan: PartPlan): string[] {
  if (!isChoices(plan)) return sensitiveAmong(pathsOfPlan(plan))
  const names = [...plan.plans.values()].flatMap((choice) => [...new Set(sensitiveIn(choice))])
  return plan.plans.size === 1 ? names : names.filter((name, at) => names.indexOf(name) !== at)
}

function sensitiveAmong(paths: readonly Steps[]): string[] {
  return namesOf(
    paths.flatMap((steps) =>
      steps.flatMap((step, at) =>
        typeof step === 'string' && isSensitiveKey(step) ? [steps.slice(0, at + 1)] : [],
      ),
    ),
  )
}

function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ')
}
