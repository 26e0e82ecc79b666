import type { ObjectNode, PlanNode } from '../../filter/plan/nodes'
import { OptionsLayer } from '../../options/layer'
import type { Source } from '../../options/options'
import type { Step } from '../../schema/settable-paths'
import type { RoutePart } from '../state'

/**
 * The OpenAPI fields of a route, as given to a declaration's `describe`.
 *
 * @example
 * const operation: Operation = { summary: 'Create a user', tags: ['users'] }
 */
export interface Operation {
  readonly summary?: string
  readonly description?: string
  readonly operationId?: string
  readonly tags?: readonly string[]
  readonly deprecated?: boolean
  readonly responses?: Readonly<Record<string, unknown>>
  readonly [field: string]: unknown
}

/** What a part is declared with. It is `'unknown'` where a plain function chooses the filters. */
export type PartPlan = PlanNode | Choices | 'unknown'

/** A `choose(…)`: one of these plans applies to each request. */
export interface Choices {
  readonly kind: 'choices'
  readonly plans: ReadonlyMap<string, PartPlan>
}

export function isChoices(plan: PartPlan | undefined): plan is Choices {
  return typeof plan === 'object' && plan.kind === 'choices'
}

/** Every plan that may apply to a request. */
export function possiblePlans(plan: PartPlan): (PlanNode | 'unknown')[] {
  return isChoices(plan) ? [...plan.plans.values()].flatMap(possiblePlans) : [plan]
}

/** What a handler says about its route's input, for those who look at routes. */
export interface Statement {
  /** The plan of each part that is declared by name. */
  readonly parts: { readonly [Name in Source]?: PartPlan }
  /** The plan of a `permit(…)`, which reads its `sources` as one object and replaces the body. */
  readonly merged: ObjectNode | undefined
  /** What a route's own schemas let a client set. One that doesn't say gives `undefined`. */
  readonly paths?: { readonly [Name in Source]?: readonly (readonly Step[] | undefined)[] }
  readonly isRaw: boolean
  /** The only part that `permit.raw(part)` leaves raw. */
  readonly rawPart?: RoutePart | undefined
  readonly isDryRun: boolean
  /** `permit.later()`, which declares nothing. */
  readonly isLater: boolean
  readonly options: OptionsLayer
  readonly operation: Operation | undefined
}

// Another installed copy of the library knows it too, and wrappers such as express-async-errors
// copy a handler's string keys but not its symbols.
const STATEMENT = 'strong-parameters.statement'

/** What a declaration, a result of its `handle`, or `permit.raw()` states. Nothing for the rest. */
export function statementOf(handler: unknown): Statement | undefined {
  return isLater(handler) ? undefined : attachedTo(handler)
}

export function isLater(handler: unknown): boolean {
  return attachedTo(handler)?.isLater === true
}

/** Whether it only declares or marks, and passes the request on. What `handle` gives does more. */
export function isBare(handler: unknown): boolean {
  const { isRaw, isLater } = attachedTo(handler) ?? {}
  return isRaw !== undefined && (isRaw || isLater || 'with' in (handler as object))
}

function attachedTo(handler: unknown): Statement | undefined {
  return typeof handler === 'function'
    ? (handler as { [STATEMENT]?: Statement })[STATEMENT]
    : undefined
}

export function withStatement<Handler extends object>(
  handler: Handler,
  statement: Statement,
): Handler {
  const stated = { [STATEMENT]: statement }
  // Fastify binds its hooks, and a bound function keeps only the prototype of its target.
  Object.setPrototypeOf(
    handler,
    Object.assign(Object.create(Object.getPrototypeOf(handler)), stated),
  )
  return Object.assign(handler, stated)
}

export function statementFor(fields: Partial<Statement>): Statement {
  return {
    parts: {},
    merged: undefined,
    isRaw: false,
    isDryRun: false,
    isLater: false,
    options: new OptionsLayer([]),
    operation: undefined,
    ...fields,
  }
}
