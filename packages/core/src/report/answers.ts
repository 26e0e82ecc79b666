import type { Path } from '../errors'

/** Stands for a result that is still awaited. A walk that meets one is repeated later. */
export const PENDING = Symbol('pending')

// Keeping a result for each field of each row could exhaust the heap. So only this many synchronous
// results are kept, and the rest are computed again if the walk is repeated.
const MOST_IMMEDIATE = 10_000

/**
 * Lets the synchronous interpreter use async schemas. One walk starts all the async work that it
 * can. When that has finished, the walk is repeated and finds the results here.
 */
export class AsyncResults {
  /** How many times `once` has returned `PENDING`. */
  waits = 0
  readonly #known = new Map<object, Map<string, unknown>>()
  #running: Promise<unknown>[] = []
  #immediate = 0
  #isRepeat = false

  once<T>(
    node: object,
    path: Path,
    value: unknown,
    work: () => T | PromiseLike<T>,
  ): T | typeof PENDING {
    const known = this.#isRepeat ? this.#known.get(node)?.get(placeOf(path, value)) : undefined
    const answer = known === undefined ? this.#start(node, path, value, work) : known
    if (answer === PENDING) this.waits++
    return answer as T | typeof PENDING
  }

  #start(node: object, path: Path, value: unknown, work: () => unknown): unknown {
    const answer = work()
    const isLate = isThenable(answer)
    if (!isLate && ++this.#immediate > MOST_IMMEDIATE) return answer
    const byPlace = this.#known.get(node) ?? new Map<string, unknown>()
    this.#known.set(node, byPlace)
    const place = placeOf(path, value)
    byPlace.set(place, isLate ? PENDING : answer)
    if (isLate) this.#await(answer, (awaited) => byPlace.set(place, awaited))
    return isLate ? PENDING : answer
  }

  /** Settles when the work started so far has, or gives `undefined` if there is none. */
  next(): Promise<unknown> | undefined {
    const running = this.#running
    this.#running = []
    this.#isRepeat = true
    return running.length > 0 ? Promise.all(running) : undefined
  }

  #await<T>(answer: PromiseLike<T>, keep: (value: T) => unknown): void {
    const running = Promise.resolve(answer).then(keep)
    // The walk may throw before anyone awaits this, and an unhandled rejection ends the process.
    running.catch(() => {})
    this.#running.push(running)
  }
}

/**
 * The key of a result. One path may be tried with a blank and then a default, so they must differ.
 */
function placeOf(path: Path, value: unknown): string {
  const isBlank = typeof value === 'string' && value.trim() === ''
  return JSON.stringify([path, isBlank ? value : typeof value])
}

export function isThenable(value: unknown): value is PromiseLike<never> {
  if (typeof value !== 'object' || value === null) return false
  return typeof (value as Partial<PromiseLike<unknown>>).then === 'function'
}

export type MaybePromise<T> = T | Promise<T>

/** Calls `next` at once, unless `value` is a promise. */
export function andThen<T, U>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<U>,
): MaybePromise<U> {
  return value instanceof Promise ? value.then(next) : next(value)
}
