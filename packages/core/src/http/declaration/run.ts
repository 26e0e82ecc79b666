import { isBranch, type PlainObject } from '../../data/values'
import type { PlanNode } from '../../filter/plan/nodes'
import type { Checked } from '../../filter/program'
import { explained } from '../../filter/sent-values'
import type { Settings } from '../../options/settings'
import { andThen } from '../../report/answers'
import { Findings } from '../../report/findings'
import { withContext } from '../../report/log'
import { reportOrThrow } from '../../report/report'
import { rootScope } from '../../report/scope'
import { kindOfBody } from '../body/content-type'
import type { Exchange } from '../exchange'
import type { RoutePart } from '../state'
import { describeError, withSource } from './failures'
import { type Input, readInput } from './input'
import type { Plan } from './plan'

/** One declaration's run on one request. */
export interface Run<Request> {
  readonly exchange: Exchange<Request>
  readonly declaration: object
  readonly plans: readonly Plan[]
  readonly settings: Settings
}

/** An input that has been filtered. Nothing has been reported or replaced yet. */
export interface Filtered {
  readonly plan: Plan
  readonly root: PlanNode
  readonly input: Input
  readonly checked: Checked
}

/**
 * Reads and filters each part, reports what was dropped, and replaces the parts if none is refused.
 * It gives a promise only if a choice of filters or a schema has to be awaited.
 */
export function runDeclaration<Request>(run: Run<Request>): void | Promise<void> {
  let pending: void | Promise<void>
  try {
    pending = andThen(filterAll(run, []), (inputs) => reportAndReplace(run, inputs))
  } catch (error) {
    refuse(run, error)
  }
  if (!pending) return run.exchange.afterDeclaration()
  return pending.then(
    () => run.exchange.afterDeclaration(),
    (error) => refuse(run, error),
  )
}

function filterAll<Request>(run: Run<Request>, done: Filtered[]): Filtered[] | Promise<Filtered[]> {
  for (const plan of run.plans.slice(done.length)) {
    const filtered = filterInput(run, plan)
    if (filtered instanceof Promise)
      return filtered.then((ready) => filterAll(run, [...done, ready]))
    done.push(filtered)
  }
  return done
}

export function filterInput<Request>(
  { exchange, settings }: Run<Request>,
  plan: Plan,
): Filtered | Promise<Filtered> {
  const { source } = plan
  return andThen(plan.programFor(exchange.request), (program) => {
    try {
      const input = readInput(exchange, source, program.root, settings)
      const scope = rootScope(settings, exchange, input.origins)
      // `permit(…)` never waits, so an async schema in it is an `InvalidFilter`.
      const checked = source
        ? program.checkAsync(input.data, scope)
        : program.check(input.data, scope)
      const filtered = (ready: Checked): Filtered => ({
        plan,
        root: program.root,
        input,
        checked: ready,
      })
      if (!(checked instanceof Promise)) return filtered(checked)
      return checked.then(filtered, (error) => Promise.reject(withSource(error, source)))
    } catch (error) {
      throw withSource(error, source)
    }
  })
}

function reportAndReplace<Request>(run: Run<Request>, inputs: readonly Filtered[]): void {
  const { exchange, declaration, plans, settings } = run
  const scope = rootScope(settings, exchange)
  try {
    reportOrThrow(findingsOf(inputs), scope)
  } catch (error) {
    const form = formAmong(inputs)
    throw form ? explained(error, form.root, form.input.data, scope) : error
  }
  let result: PlainObject = {}
  for (const { plan, root, input, checked } of inputs) {
    input.replace(checked.value, root)
    if (plan.name !== undefined) result[plan.name] = checked.value
    else {
      result = checked.value as PlainObject
      filterIfParsedLater(run)
    }
  }
  exchange.accept({ declaration, plans, settings, isDryRun: false, result })
}

/** The input that a refusal's `values` come from: the body, or else the query or all as one. */
function formAmong(inputs: readonly Filtered[]): Filtered | undefined {
  const body = inputs.find(({ plan }) => plan.source === 'body')
  return body ?? inputs.find(({ plan }) => plan.source !== 'path')
}

export function findingsOf(inputs: readonly Filtered[]): Findings {
  const findings = new Findings()
  for (const { plan, checked } of inputs) findings.addAll(checked.findings, plan.source)
  return findings
}

function refuse<Request>(run: Run<Request>, error: unknown): never {
  throw run.exchange.refuse(partsOf(run), error, run.settings)
}

/** The body and the query, as far as the declaration replaces them. */
function partsOf<Request>({ plans, settings }: Run<Request>): RoutePart[] {
  return plans
    .map(({ source }) => source ?? settings.sources.find((read) => read === 'body'))
    .filter((part) => part === 'body' || part === 'query')
}

/**
 * `permit(…)` leaves content of other types alone, such as text or XML. If a parser makes data of
 * it afterwards, the declaration runs again, on that.
 */
function filterIfParsedLater<Request>(run: Run<Request>): void {
  const { exchange, settings } = run
  if (!settings.sources.includes('body') || kindOfBody(exchange.parts.message()) !== 'other') return
  exchange.onLateParser((parsed) => {
    exchange.parts.holder().body = parsed
    if (!isBranch(parsed)) return
    exchange.parts.revertTo('body', undefined)
    try {
      runDeclaration(run)
    } catch (error) {
      // A throw from inside a parser's callback could end the process, so the body is emptied.
      exchange.replace('body', exchange.parts.current('body'), {}, settings)
      const line = `A body parser ran after the declaration, which refuses its data: ${describeError(error)}`
      exchange.warn(withContext(line, exchange.context()), settings)
    }
  })
}
