import type { RoutePart } from '../../http/state'
import type { Exit, GuardState } from './state'

/**
 * The time for which one handler of a route has a request whose undeclared parts are closed.
 *
 * @example
 * const scope = guard.enter(req, res, chain, position)
 * scope?.call(handler, undefined, req, res, (error) => { scope.leave('passed'); next(error) })
 */
export class HandlerScope {
  /** True until the handler has returned and its promise has settled. */
  isRunning = true
  readonly #state: GuardState
  readonly #parts: readonly RoutePart[]
  #isTracked = false

  /** @internal */
  constructor(state: GuardState, parts: readonly RoutePart[]) {
    this.#state = state
    this.#parts = parts
  }

  /**
   * False once it is known that the closed parts are empty.
   * @deprecated No adapter needs to ask.
   */
  get hidesData(): boolean {
    return this.#isTracked || !this.#state.hasRequest(this) || this.#state.hasData
  }

  /** Calls the handler. Where there is data to hide, its code is told from others' across awaits. */
  call<A, B, C>(handler: (a: A, b: B, c: C) => unknown, self: unknown, a: A, b: B, c: C): unknown {
    if (!this.#state.mayHide(this, this.#parts)) return handler.call(self, a, b, c)
    this.#isTracked = true
    return this.#state.context.run(this, handler.bind(self, a, b, c))
  }

  /** Notes that the handler has returned and its promise has settled. */
  stop(): void {
    this.isRunning = false
    this.#state.context.finish(this)
  }

  /** Closes the parts: at first, and again for a handler that goes on after the next one. */
  resume(): void {
    if (this.isRunning) this.#state.close(this, this.#parts)
  }

  /** Gives the data back to the middleware around the route. */
  leave(exit: Exit): void {
    this.#state.leave(this, exit)
  }

  /** Leaves for good, where the framework takes a handler's return for the end of its work. */
  end(exit: Exit): void {
    this.stop()
    this.leave(exit)
  }

  /** Runs code that is no handler of the route, and so sees the data. */
  outside<T>(work: () => T): T {
    return this.#state.runOutside(work)
  }
}
