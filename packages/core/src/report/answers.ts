import type { Path } from '../errors/issue'

/** Stands for an answer that has not come yet. The walk that meets one is made again later. */
export const PENDING = Symbol('pending')

/**
 * Lets synchronous walks use asynchronous work. A walk starts all the work that it can, and the
 * next walk over the same data finds the answers here, so no work runs twice.
 */
export class Answers {
  /** How often a walk has been told to wait. */
  waits = 0
  readonly #known = new Map<object, Map<string, unknown>>()
  #running: Promise<unknown>[] = []

  once<T>(node: object, path: Path, work: () => T | PromiseLike<T>): T | typeof PENDING {
    const byPath = this.#known.get(node) ?? new Map<string, unknown>()
    this.#known.set(node, byPath)
    const place = JSON.stringify(path)
    if (!byPath.has(place)) {
      const answer = work()
      byPath.set(place, isThenable(answer) ? PENDING : answer)
      if (isThenable(answer)) this.#await(answer, (value) => byPath.set(place, value))
    }
    const answer = byPath.get(place) as T | typeof PENDING
    if (answer === PENDING) this.waits++
    return answer
  }

  /** Settles when the work started so far has, or gives `undefined` if there is none. */
  next(): Promise<unknown> | undefined {
    const running = this.#running
    this.#running = []
    return running.length > 0 ? Promise.all(running) : undefined
  }

  #await<T>(answer: PromiseLike<T>, keep: (value: T) => unknown): void {
    const running = Promise.resolve(answer).then(keep)
    // The walk may throw before anyone awaits this, and an unhandled rejection ends the process.
    running.catch(() => {})
    this.#running.push(running)
  }
}

export function isThenable(value: unknown): value is PromiseLike<never> {
  if (typeof value !== 'object' || value === null) return false
  return typeof (value as Partial<PromiseLike<unknown>>).then === 'function'
}
