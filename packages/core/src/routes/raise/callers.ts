/** The part of Node's `AsyncLocalStorage` that is used. */
export interface Storage {
  run<T>(store: object, work: () => T): T
  getStore(): object | undefined
  disable(): void
}

/**
 * Tells whose code is running, across awaits. Before Node 24 that slows every promise of the
 * process, so it is on only while a request has undeclared data to hide.
 */
export class Callers {
  readonly #storage: Storage
  readonly #followed = new Set<object>()

  constructor(storage: Storage) {
    this.#storage = storage
  }

  get current(): object | undefined {
    return this.#storage.getStore()
  }

  /** Takes `work`, and all that it starts, for the code of `caller`. */
  follow<T>(caller: object, work: () => T): T {
    this.#followed.add(caller)
    return this.#storage.run(caller, work)
  }

  forget(caller: object): void {
    if (this.#followed.delete(caller) && this.#followed.size === 0) this.#storage.disable()
  }
}
