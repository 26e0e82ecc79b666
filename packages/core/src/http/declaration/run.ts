import { isBranch, type PlainObject } from '../../data/values'
import type { PlanNode } from '../../filter/plan/nodes'
import type { Checked, Program } from '../../filter/program'
import { explained } from '../../filter/sent-values'
import type { Settings } from '../../options/settings'
import type { MaybePromise } from '../../report/answers'
import { Findings, refusal } from '../../report/findings'
import { withContext } from '../../report/log'
import { report } from '../../report/report'
import { rootScope } from '../../report/scope'
import { worded } from '../../report/wording'
import { kindOfBody } from '../body/content-type'
import type { Exchange } from '../exchange'
import type { RoutePart } from '../state'
import { describeError, withoutStack, withSource } from './failures'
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
  let inputs: MaybePromise<Filtered[]>
  try {
    inputs = filterAll(run, [])
  } catch (error) {
    refuse(run, error)
  }
  if (!(inputs instanceof Promise)) return finish(run, inputs)
  return inputs.then(
    (ready) => finish(run, ready),
    (error) => refuse(run, error),
  )
}

function filterAll<Request>(run: Run<Request>, done: Filtered[]): MaybePromise<Filtered[]> {
  while (done.length < run.plans.length) {
    const filtered = filterInput(run, run.plans[done.length] as Plan)
    if (filtered instanceof Promise)
      return filtered.then((ready) => filterAll(run, [...done, ready]))
    done.push(filtered)
  }
  return done
}

export function filterInput<Request>(run: Run<Request>, plan: Plan): MaybePromise<Filtered> {
  const program = plan.programFor(run.exchange.request)
  if (!(program instanceof Promise)) return filterWith(run, plan, program)
  return program.then((chosen) => filterWith(run, plan, chosen))
}

function filterWith<Request>(
  { exchange, settings }: Run<Request>,
  plan: Plan,
  program: Program<PlanNode>,
): MaybePromise<Filtered> {
  const { source } = plan
  const { root } = program
  try {
    const input = readInput(exchange, source, root, settings)
    const scope = rootScope(settings, exchange, input.origins)
    // `permit(…)` never waits, so an async schema in it is an `InvalidFilter`.
    const checked = source
      ? program.checkAsync(input.data, scope)
      : program.check(input.data, scope)
    if (!(checked instanceof Promise)) return { plan, root, input, checked }
    return checked.then(
      (ready) => ({ plan, root, input, checked: ready }),
      (error) => Promise.reject(withSource(error, source)),
    )
  } catch (error) {
    throw withSource(error, source)
  }
}

function finish<Request>(run: Run<Request>, inputs: readonly Filtered[]): void {
  let refused: unknown
  try {
    refused = reportOn(run, inputs)
    if (refused === undefined) replaceAll(run, inputs)
  } catch (error) {
    refuse(run, error)
  }
  if (refused !== undefined) refuse(run, refused)
  run.exchange.afterDeclaration()
}

/** Reports the dropped keys, and gives the client's error if the findings refuse the request. */
function reportOn<Request>(run: Run<Request>, inputs: readonly Filtered[]): unknown {
  if (inputs.every(({ checked }) => checked.findings.kept.length === 0)) return undefined
  const scope = rootScope(run.settings, run.exchange)
  const findings = findingsOf(inputs)
  const refused = report(findings, scope)
  if (refused === undefined) return undefined
  const error = withoutStack(() => refusal(refused, findings.dropped))
  // The `values` come from the body, or else from the query or all as one.
  const form =
    inputs.find(({ plan }) => plan.source === 'body') ??
    inputs.find(({ plan }) => plan.source !== 'path')
  return form ? explained(error, form.root, form.input.data, scope) : worded(error, scope)
}

function replaceAll<Request>(run: Run<Request>, inputs: readonly Filtered[]): void {
  const { exchange, declaration, plans, settings } = run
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
