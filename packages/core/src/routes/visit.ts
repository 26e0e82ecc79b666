import { type Issue, UnpermittedParameters } from '../errors'
import { isUnread } from '../http/body/body'
import type { DeclarationListener, Exchange } from '../http/exchange'
import { hasRead, ROUTE_PARTS, type RoutePart } from '../http/state'
import { emptyPart } from '../http/withhold'
import { DEFAULTS, isAlwaysPermitted, type Settings } from '../options/settings'
import type { RouteChain } from './chain'
import { decide, isDeniedOrLogged, type Sent } from './decision'
import { RequestLog } from './request-log'
import type { Warnings } from './warnings'

// Under 'deny', `check` returns only when each part that the route doesn't declare holds none of the
// client's data. Otherwise it throws.

/** The way of one request through the routes that leave a part undeclared. */
export class Visit<Request> implements DeclarationListener {
  /** The route that has the request. */
  chain: RouteChain | undefined
  /** Set once the request has met a route that may deserve a warning. */
  warnings: Warnings<Request> | undefined
  readonly #exchange: Exchange<Request>
  /** The position of the route's first declaration, while the check waits for that to pass. */
  #awaited: number | undefined
  #log: RequestLog<Request> | undefined

  constructor(exchange: Exchange<Request>) {
    this.#exchange = exchange
  }

  get log(): RequestLog<Request> {
    this.#log ??= new RequestLog(this.#exchange)
    return this.#log
  }

  /** Checks before the handler at `position`, or just after it if it is the first declaration. */
  enter(chain: RouteChain, position: number): void {
    this.chain = chain
    this.#awaited = chain.waitsAt(position) ? position : undefined
    // The app has handled a declaration's refusal, and goes on with the route.
    const goesOn = this.#exchange.state.refusal !== undefined && chain.hasDeclarations
    if (this.#awaited === undefined) this.check(chain, position, chain.isLater || goesOn)
  }

  afterDeclaration(): void {
    const [chain, position] = [this.chain, this.#awaited]
    this.#awaited = undefined
    if (chain && position !== undefined) this.check(chain, position, chain.isLater)
  }

  /** Puts the withheld parts back, for the middleware and the routes after this one. */
  leave(): void {
    const { state, notes } = this.#exchange
    this.chain = undefined
    this.#awaited = undefined
    this.warnings?.leave()
    for (const part of ROUTE_PARTS) state.release(part)
    if (!state.isDeclared('query')) notes.queryWatch?.start()
  }

  /** `isQuiet` withholds a part that would be refused, and logs nothing. */
  check(chain: RouteChain, position: number, isQuiet: boolean): void {
    const exchange = this.#exchange
    const { state, settings = DEFAULTS } = exchange
    this.chain = chain
    const refused: RoutePart[] = []
    for (const part of ROUTE_PARTS) {
      if (!isUndeclared(exchange, chain, position, part)) continue
      if (state.isChecked(part)) {
        if (part === 'body' && !this.#afterParser(settings)) refused.push(part)
        continue
      }
      const denies = settings.onUndeclaredRoute[part] === 'deny'
      const decision = decide(exchange, part, isQuiet || this.#isMerged(chain, part, settings))
      if (decision.logs) this.log.undeclared(chain, part, decision.isChanged === true)
      if (!denies || decision.sent === 'nothing') {
        state.check(part)
        continue
      }
      // Also for a refusal, as the app may handle it and go on.
      const isWithheld = this.#withhold(part, decision.sent, settings)
      if (decision.refuses || !isWithheld) refused.push(part)
    }
    if (refused.length > 0) throw exchange.refuse(refused, refusalOf(refused), settings)
  }

  /** A query that `permit(…)` reads is not lost by being withheld. */
  #isMerged(chain: RouteChain, part: RoutePart, settings: Settings): boolean {
    if (part !== 'query') return false
    return (
      chain.mergesQuery(settings) ||
      this.#exchange.state.outcomes.some(
        (outcome) => outcome.plans[0]?.source === undefined && hasRead(outcome, part),
      )
    )
  }

  /** Where the client sent no data, the other keys are the app's own, and stay. False if data stays. */
  #withhold(part: RoutePart, sent: Sent, settings: Settings): boolean {
    const { parts, state, notes } = this.#exchange
    // A query of only tokens is not replaced, so the handlers would meet its watch.
    if (part === 'query' && sent === 'empty') notes.queryWatch?.stop()
    const keeps = (key: string): boolean => sent === 'empty' && !isAlwaysPermitted(key, settings)
    const restore = emptyPart(parts, part, settings, keeps)
    if (restore === undefined) {
      if (sent === 'data') return false
      state.check(part)
    } else {
      const awaitsParser = part === 'body' && sent === 'data' && !parts.message().readableEnded
      state.withhold(part, restore, awaitsParser)
    }
    return true
  }

  /** The handler before this one may have been a parser. False if its data can't be withheld. */
  #afterParser(settings: Settings): boolean {
    const { parts, state } = this.#exchange
    if (isUnread(parts.message())) return true
    this.#log?.finish()
    if (state.of('body') !== 'unparsed') return true
    state.release('body')
    return this.#withhold('body', 'data', settings)
  }
}

/** Whether `'deny'` or `'log'` has to look at a part before the handler at `position`. */
export function isUndeclared<Request>(
  { state, settings = DEFAULTS }: Exchange<Request>,
  chain: RouteChain,
  position: number,
  part: RoutePart,
): boolean {
  if (state.isDeclared(part) || !isDeniedOrLogged(settings, part)) return false
  return !chain.declares(part, position, settings)
}

function refusalOf(parts: readonly RoutePart[]): UnpermittedParameters {
  const issues = parts.map(
    (source): Issue => ({
      code: 'unpermitted',
      path: [],
      message: `the route declares no ${source}`,
      source,
    }),
  )
  return new UnpermittedParameters(issues.map(({ message }) => message).join(', and '), issues)
}
