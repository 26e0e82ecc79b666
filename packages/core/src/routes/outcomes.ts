import type { PlainObject } from '../input/values'
import type { Audience } from '../options/check'
import type { Settings } from '../options/settings'
import type { Exchange, Outcome } from '../request/exchange'
import { asFailure } from './failures'
import type { PartPlan } from './part-plan'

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
