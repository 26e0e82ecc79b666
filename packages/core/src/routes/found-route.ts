import { type Statement, statementOf } from '../http/declaration/statement'
import { type AppConfig, settingsOf } from '../options/layer'
import { DEFAULTS, type Settings } from '../options/settings'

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
  /** Those options in their order among others, which hold for some requests. Default: `configs`. */
  readonly placedConfigs?: readonly PlacedConfig[]
  /** Those of `configs` whose `declarations` come in time for its first handler. Default: all. */
  readonly outerConfigs?: readonly AppConfig[]
  /** Whether some of its handlers are for every method, and so are found as an `all` route too. */
  readonly hasAllHandlers?: boolean
  /** The router's own object, where one is found under several paths or methods. */
  readonly source?: object
  /** Whether its requests neither come from another route nor go on to one, as on Fastify. */
  readonly isAlone?: boolean
}

/** The options of a `strongParams()` that stands before a route. */
export interface PlacedConfig {
  readonly config: AppConfig
  /** The paths for which it runs, unless it runs for each request of the route. */
  readonly pattern?: string | undefined
}

const USUAL_METHODS: readonly string[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

/** Routers spell `all` as a list of every method that they know. */
export function methodsOf({ methods }: Pick<FoundRoute, 'methods'>): readonly string[] {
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
