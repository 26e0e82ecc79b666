import { fromEntries } from '../../data/keys'
import { TEXT, tag } from '../../data/tags'
import { isPlainObject, type PlainObject } from '../../data/values'
import { fieldFor } from '../../filter/interpreter/indifferent'
import type { PlanNode } from '../../filter/plan/nodes'
import type { Checked } from '../../filter/program'
import type { Audience } from '../../options/check'
import type { Source } from '../../options/options'
import type { Settings } from '../../options/settings'
import { Findings } from '../../report/findings'
import { type Origins, rootScope } from '../../report/scope'
import { settle } from '../../report/settle'
import { ARRAY_KEY, isOtherContent, unreadBodyError } from '../body/body'
import type { Exchange, Outcome } from '../exchange'
import { isPathValue } from '../sources'
import { asFailure, withSource } from './failures'
import type { PartPlan, PartProgram } from './part-plan'

/** Filters the parts in turn, and replaces them only if none is refused. */
export function applyByPart<Request>(
  exchange: Exchange<Request>,
  request: Request,
  plans: readonly PartPlan[],
  settings: Settings,
  done: CheckedPart[] = [],
): PlainObject | Promise<PlainObject> {
  while (done.length < plans.length) {
    const part = checkPart(exchange, request, plans[done.length] as PartPlan, settings)
    if (part instanceof Promise) {
      return part.then((awaited) =>
        applyByPart(exchange, request, plans, settings, [...done, awaited]),
      )
    }
    done.push(part)
  }
  const findings = findingsOf(done)
  if (findings !== undefined) settle(findings, rootScope(settings, exchange))
  const result: PlainObject = {}
  for (const part of done) {
    replace(exchange, part, settings)
    result[part.plan.name] = part.checked.value
  }
  return result
}

export function findingsOf(parts: readonly CheckedPart[]): Findings | undefined {
  let findings: Findings | undefined
  for (const { plan, checked } of parts) {
    if (checked.findings.isEmpty) continue
    findings ??= new Findings()
    findings.absorb(checked.findings, plan.source)
  }
  return findings
}

function replace<Request>(
  exchange: Exchange<Request>,
  { plan: { source }, program, checked: { value }, isWrapped }: CheckedPart,
  settings: Settings,
): void {
  const { parts } = exchange
  if (source === 'path') {
    const others = Object.entries(parts.standing('path') ?? {}).filter(
      ([key, held]) => !isPathValue(held) || !names(program.root, key, settings),
    )
    parts.replace(
      source,
      isPlainObject(value) ? { ...fromEntries(others), ...value } : value,
      settings,
    )
    return
  }
  if (source === 'body') exchange.replaceBody(value, settings, isWrapped)
  else parts.replace(source, value, settings)
  exchange.covered[source] = true
}

/** A named parameter that is not in the result has been dropped, so its raw value must not stay. */
function names(root: PlanNode, key: string, settings: Settings): boolean {
  if (root.kind === 'pipe') return names(root.first, key, settings)
  if (root.kind === 'either') return root.options.some((option) => names(option, key, settings))
  return root.kind === 'object' && fieldFor(root, key, settings) !== undefined
}

/** One part of a request, filtered. Nothing has been reported or replaced yet. */
export interface CheckedPart {
  readonly plan: PartPlan
  readonly program: PartProgram
  readonly checked: Checked
  /** The option `wrap` has put the body under a key. */
  readonly isWrapped: boolean
}

/** Gives a promise only if the choice of filters or a schema has to be awaited. */
export function checkPart<Request>(
  exchange: Exchange<Request>,
  request: Request,
  plan: PartPlan,
  settings: Settings,
): CheckedPart | Promise<CheckedPart> {
  const program = plan.programFor(request)
  return program instanceof Promise
    ? program.then((chosen) => check(exchange, plan, chosen, settings))
    : check(exchange, plan, program, settings)
}

function check<Request>(
  exchange: Exchange<Request>,
  plan: PartPlan,
  program: PartProgram,
  settings: Settings,
): CheckedPart | Promise<CheckedPart> {
  try {
    const { data, origins, isWrapped } = read(exchange, plan.source, settings)
    const checked = program.checkAsync(data, rootScope(settings, exchange, origins))
    if (!(checked instanceof Promise)) return { plan, program, checked, isWrapped }
    return checked.then(
      (awaited) => ({ plan, program, checked: awaited, isWrapped }),
      (error) => Promise.reject(withSource(error, plan.source)),
    )
  } catch (error) {
    throw withSource(error, plan.source)
  }
}

function read<Request>(
  { parts }: Exchange<Request>,
  source: Source,
  settings: Settings,
): { data: unknown; origins: Origins | undefined; isWrapped: boolean } {
  if (source === 'query') {
    return {
      data: tag(parts.parsedQuery(settings).data, TEXT),
      origins: undefined,
      isWrapped: false,
    }
  }
  if (source === 'path') {
    const data = parts.path(settings)?.data ?? {}
    const origins = { pathKeys: Object.keys(data), hidden: [], unreadBody: undefined }
    return { data: tag(data, TEXT), origins, isWrapped: false }
  }
  const body = parts.body(settings)
  if (body === 'unread' || isOtherContent(parts.message(), parts.sentHolder().body)) {
    throw unreadBodyError(parts.message())
  }
  const isWrapped = body?.wrapped !== undefined
  const data = body?.isArray && !isWrapped ? body.data[ARRAY_KEY] : (body?.data ?? {})
  return { data: tag(data, body?.text ? TEXT : 0), origins: undefined, isWrapped }
}

/** What declarations need of a `RequestLayer`. */
export interface Host<Request> {
  readonly audience: Audience
  exchange(request: Request): Exchange<Request>
}

/** Notes that a declaration has let the request pass. */
export function conclude<Request>(
  exchange: Exchange<Request>,
  request: Request,
  outcome: Outcome,
  settings: Settings,
): void {
  exchange.outcomes = exchange.outcomes.length === 0 ? [outcome] : [outcome, ...exchange.outcomes]
  exchange.refused = undefined
  ;(request as { permitted?: unknown }).permitted = outcome.result
  if (settings.removeUploads) exchange.removeUploads()
  exchange.afterDeclaration?.()
}

/** Notes that a declaration has stopped the request, and throws what the app should see. */
export function fail<Request>(
  exchange: Exchange<Request>,
  thrown: unknown,
  settings: Settings,
): never {
  const error = asFailure(thrown)
  exchange.refused = { error, handleErrors: settings.handleErrors }
  if (settings.removeUploads) exchange.removeUploads()
  throw error
}

export function resultOf<Request>(
  { outcomes }: Exchange<Request>,
  declaration: object,
  plans: readonly object[],
): unknown {
  const latest = outcomes.length > 0 ? outcomes[0] : undefined
  return latest?.declaration === declaration
    ? latest.result
    : findResult(outcomes, declaration, plans)
}

/** Failing its own, the result of a copy of the declaration will do, or of a longer chain. */
function findResult(
  outcomes: readonly Outcome[],
  declaration: object,
  plans: readonly object[],
): unknown {
  const outcome =
    outcomes.find((entry) => entry.declaration === declaration) ??
    outcomes.find((entry) => plans.every((plan) => entry.plans.includes(plan)))
  if (outcome === undefined) {
    throw new Error(
      'This declaration has not run on this request. Add it to the route, before the handler.',
    )
  }
  const { result } = outcome
  if (outcome.plans.length === plans.length) return result
  const names = (plans as readonly PartPlan[]).map(({ name }) => name)
  return Object.fromEntries(names.map((name) => [name, (result as PlainObject)[name]]))
}
