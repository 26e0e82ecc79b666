import { isPlainObject, kindOf, type PlainObject } from '../../data/values'
import { InvalidFilter } from '../../errors'
import { Filter } from '../../filter/filter'
import { declare } from '../../filter/plan/declare'
import { Program } from '../../filter/program'
import { type Audience, checkOptions, coreOverrides } from '../../options/check'
import { OptionsLayer } from '../../options/layer'
import type { Overrides } from '../../options/settings'
import type { Exchange } from '../exchange'
import { type Outcome, ROUTE_PARTS } from '../state'
import { dryRun } from './dry-run'
import { type PartName, Plan } from './plan'
import { runDeclaration } from './run'
import { type Operation, type Statement, statementFor, withStatement } from './statement'

/** Runs a declaration. It throws or rejects with what the app should see, and seldom needs to wait. */
type Runner<Request> = (request: Request) => void | Promise<void>

/**
 * How an adapter makes its framework's functions of a declaration by part.
 *
 * @example
 * const binding: Binding<Req> = {
 *   middleware: (run) => async (req, next) => { await run(req); return next() },
 *   handler: (run, handler) => async (req) => { await run(req); return handler(req) },
 * }
 */
export interface Binding<Request> {
  middleware(run: Runner<Request>): object
  handler(run: Runner<Request>, handler: (...args: unknown[]) => unknown): object
}

/** What declarations need of a `RequestLayer`. */
export interface Host<Request> {
  readonly audience: Audience
  hasDryRuns: boolean
  exchange(request: Request): Exchange<Request>
  outcomes(request: Request): readonly Outcome[]
}

/** What has been said so far in a chain such as `permit.query(…).body(…).with(…)`. */
interface Spec {
  readonly plans: readonly Plan[]
  readonly overrides: Overrides
  readonly isDryRun?: boolean
  readonly operation?: Operation
}

/** Makes a `permit(…)`. */
export function declareMerged<Request>(
  host: Host<Request>,
  filters: readonly unknown[],
  middleware: Binding<Request>['middleware'],
): object {
  const program = new Program(declare(filters, 'filter'), 'filter')
  const plans = [new Plan(undefined, program)]
  const build = (overrides: Overrides): object => {
    const statement = statementFor({ merged: program.root, options: new OptionsLayer(overrides) })
    return Object.assign(declarationOf(host, plans, statement, middleware).declaration, {
      filter: new Filter(program, coreOverrides(overrides)),
      with: (more: unknown) => build([...overrides, ...checkOptions(more, host.audience)]),
    })
  }
  return build([])
}

/** Makes `params`, `query`, `body`, `raw` and `later`, for an adapter's `permit`. */
export function declareByPart<Request>(host: Host<Request>, binding: Binding<Request>): object {
  const partMethods = (spec: Spec): object => {
    const add =
      (name: PartName) =>
      (...filters: unknown[]): object => {
        if (spec.plans.some((plan) => plan.name === name)) {
          throw new InvalidFilter(
            `This declaration has its ${name} already. Give all the filters of a part in one call.`,
          )
        }
        return build({ ...spec, plans: [...spec.plans, Plan.forPart(name, filters)] })
      }
    return { params: add('params'), query: add('query'), body: add('body') }
  }

  const build = (spec: Spec): object => {
    const { plans, overrides, isDryRun = false, operation } = spec
    const options = new OptionsLayer(overrides)
    if (options.over(undefined).indifferentKeys) for (const plan of plans) plan.checkSpellings()
    host.hasDryRuns ||= isDryRun
    const parts = Object.fromEntries(plans.map(({ source, root }) => [source, root]))
    const statement = statementFor({ parts, isDryRun, options, operation })
    const { declaration, run } = declarationOf(host, plans, statement, (runner) =>
      binding.middleware(runner),
    )
    return Object.assign(declaration, partMethods(spec), {
      with: (more: unknown) =>
        build({ ...spec, overrides: [...overrides, ...checkOptions(more, host.audience)] }),
      dryRun: () => build({ ...spec, isDryRun: true }),
      describe(fields: unknown): object {
        if (!isPlainObject(fields)) {
          throw new TypeError(
            `describe takes an object of OpenAPI fields, but got ${kindOf(fields)}`,
          )
        }
        return build({ ...spec, operation: { ...operation, ...fields } })
      },
      handle(handler: unknown): object {
        if (typeof handler !== 'function') {
          throw new TypeError(`handle takes the route's handler, but got ${kindOf(handler)}`)
        }
        return withStatement(binding.handler(run, handler as () => unknown), statement)
      },
    })
  }

  const raw = (...args: unknown[]): object => {
    const rawPart = ROUTE_PARTS.find((part) => part === args[0])
    if (args.length > 1 || (rawPart === undefined && args[0] !== undefined)) {
      throw new TypeError("permit.raw takes 'body', 'query', or nothing for both")
    }
    const middleware = binding.middleware((request) => {
      const exchange = host.exchange(request)
      for (const part of rawPart ? [rawPart] : ROUTE_PARTS) exchange.state.takeRaw(part)
      if (rawPart !== 'body') exchange.notes.queryWatch?.stop()
      exchange.afterDeclaration()
    })
    return withStatement(middleware, statementFor({ isRaw: true, rawPart }))
  }

  // It does nothing when it runs. The route's check finds it among the handlers.
  const later = (): object =>
    withStatement(
      binding.middleware(() => {}),
      statementFor({ isLater: true }),
    )

  return { ...partMethods({ plans: [], overrides: [] }), raw, later }
}

/** The middleware of either kind of declaration, with its `from`. */
function declarationOf<Request>(
  host: Host<Request>,
  plans: readonly Plan[],
  statement: Statement,
  middleware: Binding<Request>['middleware'],
): { declaration: object; run: Runner<Request> } {
  const { options, isDryRun } = statement
  const run: Runner<Request> = (request) => {
    const exchange = host.exchange(request)
    const settings = options.over(exchange.settings)
    return (isDryRun ? dryRun : runDeclaration)({ exchange, declaration, plans, settings })
  }
  const declaration: object = Object.assign(withStatement(middleware(run), statement), {
    from(request: Request): unknown {
      if (isDryRun) throw new Error('A dry run has no result. Remove dryRun() to get one.')
      return resultOf(host.outcomes(request), declaration, plans)
    },
  })
  return { declaration, run }
}

/** Failing its own, the result of a copy of the declaration will do, or of a longer chain. */
function resultOf(all: readonly Outcome[], declaration: object, plans: readonly Plan[]): unknown {
  const outcomes = all.filter(({ isDryRun }) => !isDryRun)
  const outcome =
    outcomes.find((entry) => entry.declaration === declaration) ??
    outcomes.find((entry) => plans.every((plan) => entry.plans.includes(plan)))
  if (outcome === undefined) {
    throw new Error(
      'This declaration has not run on this request. Add it to the route, before the handler.',
    )
  }
  const result = outcome.result as PlainObject
  if (outcome.plans.length === plans.length) return result
  return Object.fromEntries(plans.map(({ name }) => [name, result[name as PartName]]))
}
