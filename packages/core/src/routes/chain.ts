import { InvalidFilter } from '../errors/programmer-errors'
import { isPlainObject, kindOf } from '../input/values'
import { checkOptions } from '../options/check'
import type { Overrides } from '../options/settings'
import { applyByPart } from './by-part'
import { dryRun } from './dry-run'
import { OptionsLayer } from './options-layer'
import { conclude, fail, type Host, resultOf } from './outcomes'
import { type PartName, PartPlan } from './part-plan'
import { NOTHING_STATED, type Operation, type Statement, withStatement } from './statement'

/** Runs a declaration. It throws or rejects with what the app should see, and seldom needs to wait. */
type Run<Request> = (request: Request) => void | Promise<void>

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
  middleware(run: Run<Request>): object
  handler(run: Run<Request>, handler: (...args: unknown[]) => unknown): object
}

interface Chain {
  readonly plans: readonly PartPlan[]
  readonly overrides: Overrides
  readonly isDryRun: boolean
  readonly operation: Operation | undefined
}

/** `params`, `query`, `body` and `raw`, for an adapter's `permit`. */
export function declareByPart<Request>(host: Host<Request>, binding: Binding<Request>): object {
  const links = (chain: Chain): object => {
    const link =
      (name: PartName) =>
      (...filters: unknown[]): object => {
        if (chain.plans.some((plan) => plan.name === name)) {
          throw new InvalidFilter(
            `This declaration has its ${name} already. Give all the filters of a part in one call.`,
          )
        }
        return build({ ...chain, plans: [...chain.plans, new PartPlan(name, filters)] })
      }
    return { params: link('params'), query: link('query'), body: link('body') }
  }

  const build = (chain: Chain): object => {
    const { plans, overrides, isDryRun, operation } = chain
    const options = new OptionsLayer(overrides)
    if (options.over(undefined).indifferentKeys) for (const plan of plans) plan.checkSpellings()
    const parts = Object.fromEntries(plans.map(({ source, root }) => [source, root]))
    const statement: Statement = { ...NOTHING_STATED, parts, isDryRun, options, operation }
    const run: Run<Request> = (request) => {
      const exchange = host.exchange(request)
      const settings = options.over(exchange.settings)
      if (isDryRun) {
        const pass = (): void => exchange.afterDeclaration?.()
        return dryRun(exchange, request, plans, settings)?.then(pass) ?? pass()
      }
      let result: unknown
      try {
        result = applyByPart(exchange, request, plans, settings)
      } catch (error) {
        fail(exchange, error, settings)
      }
      if (!(result instanceof Promise)) {
        return conclude(exchange, request, { declaration, plans, result }, settings)
      }
      return result.then(
        (awaited) => conclude(exchange, request, { declaration, plans, result: awaited }, settings),
        (error) => fail(exchange, error, settings),
      )
    }
    const declaration: object = Object.assign(binding.middleware(run), links(chain), {
      with: (more: unknown) =>
        build({ ...chain, overrides: [...overrides, ...checkOptions(more, host.audience)] }),
      dryRun: () => build({ ...chain, isDryRun: true }),
      describe(fields: unknown): object {
        if (!isPlainObject(fields)) {
          throw new TypeError(
            `describe takes an object of OpenAPI fields, but got ${kindOf(fields)}`,
          )
        }
        return build({ ...chain, operation: { ...operation, ...fields } })
      },
      handle(handler: unknown): object {
        if (typeof handler !== 'function') {
          throw new TypeError(`handle takes the route's handler, but got ${kindOf(handler)}`)
        }
        return withStatement(binding.handler(run, handler as () => unknown), statement)
      },
      from(request: Request): unknown {
        if (isDryRun) throw new Error('A dry run has no result. Remove dryRun() to get one.')
        return resultOf(host.exchange(request), declaration, plans)
      },
    })
    return withStatement(declaration, statement)
  }

  const raw = (): object => {
    const middleware = binding.middleware((request) => {
      const exchange = host.exchange(request)
      Object.assign(exchange.covered, { body: true, query: true })
      exchange.afterDeclaration?.()
    })
    return withStatement(middleware, {
      ...NOTHING_STATED,
      isRaw: true,
      options: new OptionsLayer([]),
    })
  }

  return { ...links({ plans: [], overrides: [], isDryRun: false, operation: undefined }), raw }
}
