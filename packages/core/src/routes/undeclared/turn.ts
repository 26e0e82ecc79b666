import type { GuardedPart } from './route-chain'
import type { Exit, Watch } from './watch'

/**
 * The time for which one handler of a route has a request whose undeclared parts are closed.
 *
 * @example
 * const turn: Turn | undefined = routes.enter(req, res, chain, position)
 * handler(req, res, (error) => { turn?.leave(error ? 'failed' : 'passed'); next(error) })
 */
export class Turn {
  /** The adapter clears this once the handler has returned and its promise has settled. */
  isRunning = true
  readonly #watch: Watch
  readonly #parts: readonly GuardedPart[]

  /** @internal */
  constructor(watch: Watch, parts: readonly GuardedPart[]) {
    this.#watch = watch
    this.#parts = parts
  }

  /** False once it is known that the closed parts are empty, and so have nothing to give away. */
  get hidesData(): boolean {
    return !this.#watch.isStanding(this) || this.#watch.hasData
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
    this.isRunning = false
    this.leave(exit)
  }

  /** Runs code that is no handler of the route, and so sees the data. */
  outside<T>(work: () => T): T {
    return this.#watch.outside(work)
  }
}
