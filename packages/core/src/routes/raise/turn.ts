import type { GuardedPart } from '../chain'
import type { Exit, Watch } from './watch'

/**
 * The time for which one handler of a route has a request whose undeclared parts are closed.
 *
 * @example
 * const turn: Turn | undefined = routes.enter(req, res, chain, position)
 * turn?.call(handler, undefined, req, res, (error) => { turn.leave('passed'); next(error) })
 */
export class Turn {
  /** True until the handler has returned and its promise has settled. */
  isRunning = true
  readonly #watch: Watch
  readonly #parts: readonly GuardedPart[]
  #isFollowed = false

  /** @internal */
  constructor(watch: Watch, parts: readonly GuardedPart[]) {
    this.#watch = watch
    this.#parts = parts
  }

  /** False once it is known that the closed parts are empty, and so have nothing to give away. */
  get hidesData(): boolean {
    return this.#isFollowed || !this.#watch.isStanding(this) || this.#watch.hasData
  }

  /** Calls the handler. Where there is data to hide, its code is told from others' across awaits. */
  call<A, B, C>(handler: (a: A, b: B, c: C) => unknown, self: unknown, a: A, b: B, c: C): unknown {
    if (!this.#watch.mayHide(this, this.#parts)) return handler.call(self, a, b, c)
    this.#isFollowed = true
    return this.#watch.callers.follow(this, handler.bind(self, a, b, c))
  }

  /** Notes that the handler has returned and its promise has settled. */
  stop(): void {
    this.isRunning = false
    if (this.#isFollowed) this.#watch.callers.forget(this)
  }

  /** Closes the parts: at first, and again for a handler that goes on after the next one. */
  resume(): void {
    if (this.isRunning) this.#watch.stand(this, this.#parts)
  }

  /** Gives the data back to the middleware around the route. */
  leave(exit: Exit): void {
    this.#watch.leave(this, exit)
  }

  /** Leaves for good, where the framework takes a handler's return for the end of its work. */
  end(exit: Exit): void {
    this.stop()
    this.leave(exit)
  }

  /** Runs code that is no handler of the route, and so sees the data. */
  outside<T>(work: () => T): T {
    return this.#watch.outside(work)
  }
}
