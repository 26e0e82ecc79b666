import { isBare, isLater, type Statement, statementOf } from '../http/declaration/statement'
import type { RoutePart } from '../http/state'
import type { Settings } from '../options/settings'

/** Whether a declaration is one for this part. `permit(…)` replaces only the body, if it reads it. */
export function declaresPart(
  { isRaw, rawPart, parts, merged, options }: Statement,
  part: RoutePart,
  app: Settings | undefined,
): boolean {
  if (isRaw) return (rawPart ?? part) === part
  if (parts[part] !== undefined) return true
  return part === 'body' && merged !== undefined && options.over(app).sources.includes('body')
}

/** The position of the last step that is neither a declaration nor an error handler, or -1. */
export function lastHandlerAt(handlers: readonly unknown[]): number {
  // An error handler takes four arguments.
  return handlers.findLastIndex(
    (handler) => typeof handler === 'function' && handler.length <= 3 && !isBare(handler),
  )
}

/**
 * The handlers of one route, and what they declare.
 *
 * @example
 * const chain = new RouteChain(route.handlers)
 * const wrapped = route.handlers.map((handler, at) => (chain.checks(at) ? wrap(handler) : handler))
 */
export class RouteChain {
  /** @internal */
  readonly hasSeveralHandlers: boolean
  /** @internal */
  readonly isLater: boolean
  /**
   * The position of the declaration that follows the last handler, or -1.
   * @internal
   */
  readonly lateAt: number
  /** @internal */
  readonly hasRaw: boolean
  readonly #declarations: readonly { statement: Statement; position: number }[]
  /** The position of the first declaration, or -1. */
  readonly #first: number
  readonly #firstHoldsHandler: boolean

  /** `handlers` may have gaps, for those of the route's other methods. */
  constructor(handlers: readonly unknown[]) {
    this.isLater = handlers.some(isLater)
    this.#declarations = handlers.flatMap((handler, position) => {
      const statement = statementOf(handler)
      return statement ? [{ statement, position }] : []
    })
    this.#first = this.#declarations[0]?.position ?? -1
    // What `handle` returns is a declaration and the handler after it in one.
    this.#firstHoldsHandler = this.#first !== -1 && !('with' in (handlers[this.#first] as object))
    this.hasRaw = this.#declarations.some(({ statement }) => statement.isRaw)
    const last = lastHandlerAt(handlers)
    const late = this.#declarations.find(
      ({ statement, position }) => position > last && !statement.isRaw,
    )
    this.lateAt = last === -1 ? -1 : (late?.position ?? -1)
    this.hasSeveralHandlers = handlers.filter((handler) => handler !== undefined).length > 1
  }

  /** Whether `RouteCheck.before` must come before the handler at this position. */
  checks(position: number): boolean {
    return position >= this.#first || this.lateAt !== -1
  }

  /** Whether `RouteGuard.enter` must come before the handler at this position. */
  guards(position: number): boolean {
    return position > this.#first || (position === this.#first && this.#firstHoldsHandler)
  }

  /**
   * Whether the first declaration has yet to run at this position.
   * @internal
   */
  waitsAt(position: number): boolean {
    return position <= this.#first
  }

  /** @internal */
  get hasDeclarations(): boolean {
    return this.#first !== -1
  }

  /**
   * Whether the route declares a part at this position or after it. An earlier declaration counts
   * only if it has let the request pass, which the request itself records.
   * @internal
   */
  declares(part: RoutePart, from: number, settings: Settings): boolean {
    return this.#declarations.some(
      ({ statement, position }) =>
        (position >= from || statement.isDryRun || statement.isRaw) &&
        declaresPart(statement, part, settings),
    )
  }

  /**
   * Whether the route has a dry run or `permit.raw()` for a part.
   * @internal
   */
  leavesAsSent(part: RoutePart, settings: Settings): boolean {
    return this.declares(part, Number.POSITIVE_INFINITY, settings)
  }

  /** @internal */
  takesRaw(part: RoutePart): boolean {
    return this.#declarations.some(
      ({ statement }) => statement.isRaw && declaresPart(statement, part, undefined),
    )
  }

  /**
   * Whether a `permit(…)` of the route reads the query.
   * @internal
   */
  mergesQuery(settings: Settings): boolean {
    return this.#declarations.some(
      ({ statement: { merged, options } }) =>
        merged !== undefined && options.over(settings).sources.includes('query'),
    )
  }
}
