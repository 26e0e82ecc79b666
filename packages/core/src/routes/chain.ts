import { type Statement, statementOf } from '../http/declaration/statement'
import type { UndeclaredMode } from '../options/options'
import type { Settings } from '../options/settings'
import { PartLog } from './log'

/** The parts that `onUndeclaredRoute` concerns. */
export type GuardedPart = 'body' | 'query'

export const GUARDED_PARTS: readonly GuardedPart[] = ['body', 'query']

export interface Undeclared {
  readonly logged: readonly GuardedPart[]
  readonly closed: readonly GuardedPart[]
}

/** Whether a declaration speaks for a part. `permit(…)` replaces only the body, if it reads it. */
export function speaksFor(
  { isRaw, parts, merged, options }: Statement,
  part: GuardedPart,
  app: Settings | undefined,
): boolean {
  if (isRaw || parts[part] !== undefined) return true
  return part === 'body' && merged !== undefined && options.over(app).sources.includes('body')
}

/**
 * What the handlers of one route declare between them.
 *
 * @example
 * const chain = new RouteChain(route.handlers)
 * const wrapped = route.handlers.map((handler, at) => (chain.guards(at) ? wrap(handler) : handler))
 */
export class RouteChain {
  /** @internal */
  readonly logs = { body: new PartLog('body'), query: new PartLog('query') }
  /** @internal */
  readonly warned = new Set<string>()
  readonly #statements: readonly Statement[]
  readonly #firstDeclaration: number
  readonly #firstGuarded: number
  #last: { settings: Settings; undeclared: Undeclared } | undefined

  constructor(handlers: readonly unknown[]) {
    this.#statements = handlers.flatMap((handler) => statementOf(handler) ?? [])
    const first = handlers.findIndex((handler) => statementOf(handler) !== undefined)
    this.#firstDeclaration = first
    // What `handle` returns is a declaration and the handler after it in one.
    const holdsHandler = first !== -1 && !('with' in (handlers[first] as object))
    this.#firstGuarded = holdsHandler ? first : first + 1
  }

  /** Whether the guard stands for the handler at this position, or for the end of it. */
  guards(position: number): boolean {
    return position >= this.#firstGuarded
  }

  /**
   * Whether the guard has yet to wait for the first declaration at this position.
   * @internal
   */
  waitsAt(position: number): boolean {
    return position <= this.#firstDeclaration
  }

  /**
   * The parts that no handler declares, by what the settings do about them.
   * @internal
   */
  undeclared(settings: Settings): Undeclared {
    if (this.#last?.settings !== settings) {
      const under = (mode: UndeclaredMode): GuardedPart[] =>
        GUARDED_PARTS.filter(
          (part) =>
            settings.onUndeclaredRoute[part] === mode &&
            !this.#statements.some((statement) => speaksFor(statement, part, settings)),
        )
      const undeclared = { logged: under('log'), closed: under('raise') }
      this.#last = { settings, undeclared }
    }
    return this.#last.undeclared
  }
}
