import { isBranch, isPlainObject, kindOf, type PlainObject } from '../../data/values'
import { InvalidFilter } from '../../errors'
import { Filter } from '../../filter/filter'
import { declare } from '../../filter/plan/declare'
import { Program } from '../../filter/program'
import { checkOptions, coreOverrides } from '../../options/check'
import { OptionsLayer } from '../../options/layer'
import type { Overrides, Settings } from '../../options/settings'
import { withContext } from '../../report/log'
import { rootScope } from '../../report/scope'
import { unreadBodyError } from '../body/body'
import { kindOfBody } from '../body/content-type'
import { type BodyPart, bodyFrom } from '../body/wrap'
import type { Exchange } from '../exchange'
import type { BodyHolder } from '../framework'
import { gather, type Part } from '../sources'
import { dryRun } from './dry-run'
import { describeError, warnSafely } from './failures'
import { type PartName, PartPlan } from './part-plan'
import { applyByPart, conclude, fail, type Host, resultOf } from './run'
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

/** Makes a `permit(…)`. */
export function declareMerged<Request>(
  host: Host<Request>,
  filters: readonly unknown[],
  middleware: (run: (request: Request) => void) => object,
): object {
  const program = new Program(declare(filters, 'filter'), 'filter')
  const plans = [program]
  const build = (overrides: Overrides): object => {
    const options = new OptionsLayer(overrides)
    const run = (request: Request): void => {
      const exchange = host.exchange(request)
      const settings = options.over(exchange.settings)
      let result: unknown
      try {
        result = applyInFull(exchange, request, settings)
      } catch (error) {
        fail(exchange, error, settings)
      }
      conclude(exchange, request, { declaration, plans, result }, settings)
    }
    const applyInFull = (
      exchange: Exchange<Request>,
      request: Request,
      settings: Settings,
    ): PlainObject => {
      const result = applyMerged(exchange, program, settings)
      if (settings.sources.includes('body') && kindOfBody(exchange.parts.message()) === 'other') {
        filterLateBody(exchange, exchange.framework.holder(request), settings, () => run(request))
      }
      return result
    }
    const declaration: object = Object.assign(middleware(run), {
      filter: new Filter(program, coreOverrides(overrides)),
      with: (more: unknown) => build([...overrides, ...checkOptions(more, host.audience)]),
      from: (request: Request) => resultOf(host.exchange(request), declaration, plans),
    })
    return withStatement(declaration, { ...NOTHING_STATED, merged: program.root, options })
  }
  return build([])
}

/** Runs `permit(…)` on its sources as one object, and replaces the body with its share. */
function applyMerged<Request>(
  exchange: Exchange<Request>,
  program: Program,
  settings: Settings,
): PlainObject {
  const parts: Part[] = []
  let body: BodyPart | undefined
  for (const source of settings.sources) {
    const part = exchange.parts[source](settings)
    if (part === 'unread') throw unreadBodyError(exchange.parts.message())
    if (part !== undefined) parts.push(part)
    if (source === 'body') body = part as BodyPart | undefined
  }
  const sent = gather(parts, settings, undefined)
  const result = program.run(sent.data, rootScope(settings, exchange, sent))
  if (body !== undefined) {
    exchange.replaceBody(bodyFrom(result, body, sent.isFromBody, settings), settings)
  }
  if (settings.sources.includes('body')) exchange.covered.body = true
  return result
}

/**
 * `permit(…)` leaves content of other types alone, such as text or XML. If a parser makes data of
 * it afterwards, the declaration runs again, on that.
 */
function filterLateBody<Request>(
  exchange: Exchange<Request>,
  holder: BodyHolder,
  settings: Settings,
  runAgain: () => void,
): void {
  exchange.onLateParser((parsed) => {
    holder.body = parsed
    if (!isBranch(parsed)) return
    exchange.replaced.body = undefined
    try {
      runAgain()
    } catch (error) {
      // A throw from inside a parser's callback could end the process, so the body is emptied.
      exchange.replaceBody({}, settings)
      const line = `A body parser ran after the declaration, which refuses its data: ${describeError(error)}`
      warnSafely(withContext(line, exchange.context()), rootScope(settings, exchange))
    }
  })
}
