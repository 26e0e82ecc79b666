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
export class AsyncContext {
  readonly #storage: Storage
  #owners = 0
  // A handler may never finish, as when it waits for a client that has left. So owners are only
  // counted, and one that is collected counts as finished.
  readonly #unfinished = new FinalizationRegistry<undefined>(() => this.#release())

  constructor(storage: Storage) {
    this.#storage = storage
  }

  get owner(): object | undefined {
    return this.#storage.getStore()
  }

  /** Takes `work`, and all that it starts, for the code of `owner`. */
  run<T>(owner: object, work: () => T): T {
    if (!this.#unfinished.unregister(owner)) this.#owners++
    this.#unfinished.register(owner, undefined, owner)
    return this.#storage.run(owner, work)
  }

  finish(owner: object): void {
    if (this.#unfinished.unregister(owner)) this.#release()
  }

  #release(): void {
    if (--this.#owners === 0) this.#storage.disable()
  }
}
