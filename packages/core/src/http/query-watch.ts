import { own } from '../data/keys'
import { isBranch, type PlainObject } from '../data/values'
import type { BodyHolder } from './framework'
import { define } from './parts'

// Withholding a query takes the app's own conditions with it, so a changed query is refused instead.
// Comparing values is not enough to find a change: if the app sets `query.tenant = '7'`, a client
// that sends `?tenant=7` makes it look unchanged. So under 'deny' the assignment itself is noticed.
// No route's handler meets the watch: it gets a result, an empty query, or the query after `stop`.

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

const SHOWN_PLAIN = { __proto__: null, value: withoutAccessors, configurable: true }

/** Notices assignments to a request's query, or in it. */
export class QueryWatch {
  readonly #holder: BodyHolder
  #hasNoticed = false
  /** Each says whether something is still as it was at the start. */
  #tests: (() => boolean)[] = []
  #undos: (() => void)[] | undefined

  constructor(holder: BodyHolder) {
    this.#holder = holder
    this.start()
  }

  get wasAssigned(): boolean {
    return this.#hasNoticed || !this.#tests.every((isUntouched) => isUntouched())
  }

  start(): void {
    if (this.#undos !== undefined) return
    this.#undos = []
    const holder = this.#holder
    const accessor = accessorOf(holder)
    // Express 5 parses the query anew at each access, so only a property of the request can change it.
    if (accessor && !accessor.set && !Object.hasOwn(holder, 'query')) {
      this.#tests.push(() => !Object.hasOwn(holder, 'query'))
      return
    }
    let query: unknown
    try {
      query = holder.query
    } catch {
      // The app's parser refuses it, which a route that never reads the query must not notice.
      this.#hasNoticed = true
      return
    }
    this.#tests.push(() => holder.query === query)
    if (accessor?.set && accessor.configurable) this.#watchSetter(accessor, query)
    const pending = new Set([query])
    for (const object of pending) {
      if (isBranch(object)) for (const child of this.#watchKeys(object)) pending.add(child)
    }
  }

  /** Leaves the query as its parser made it, for a route that takes it so. */
  stop(): void {
    this.#hasNoticed = this.wasAssigned
    for (const undo of this.#undos ?? []) undo()
    this.#tests = []
    this.#undos = undefined
  }

  /** Koa's setter rewrites the URL, and gives the same object again if the text is the same. */
  #watchSetter(accessor: PropertyDescriptor, query: unknown): void {
    const holder = this.#holder
    const earlier = Object.getOwnPropertyDescriptor(holder, 'query')
    const notice = (value: unknown): void => {
      this.#hasNoticed ||= value !== query
    }
    function set(this: unknown, value: unknown): void {
      notice(value)
      accessor.set?.call(this, value)
    }
    Object.defineProperty(holder, 'query', Object.setPrototypeOf({ ...accessor, set }, null))
    this.#undos?.push(() => {
      if (Object.getOwnPropertyDescriptor(holder, 'query')?.set !== set) return
      if (earlier) Object.defineProperty(holder, 'query', Object.setPrototypeOf(earlier, null))
      else delete holder.query
    })
  }

  /**
   * Turns each key into an accessor, which an assignment turns into a plain property again. Gives
   * the values that are objects.
   */
  #watchKeys(object: PlainObject | unknown[]): unknown[] {
    // For `?__proto__`, the query of Koa 2 is `Object.prototype` itself, which must stay as it is.
    const isLeftAlone =
      Array.isArray(object) ||
      typeof own(object, 'hasOwnProperty') === 'function' ||
      !Object.isExtensible(object)
    const entries = isLeftAlone ? [] : Object.entries(object)
    const getters = entries.map(([key, value]) => {
      const get = (): unknown => value
      function set(this: object, assigned: unknown): void {
        define(this, key, assigned)
      }
      Reflect.defineProperty(object, key, { __proto__: null, get, set } as PropertyDescriptor)
      return get
    })
    // Or `console.log` would show `[Getter/Setter]` for each value.
    if (!isLeftAlone) Reflect.defineProperty(object, INSPECT, SHOWN_PLAIN)
    const size = Reflect.ownKeys(object).length
    const isWatched = ([key]: [string, unknown], at: number): boolean =>
      Object.getOwnPropertyDescriptor(object, key)?.get === getters[at]
    this.#tests.push(() => Reflect.ownKeys(object).length === size && entries.every(isWatched))
    this.#undos?.push(() => {
      if (isLeftAlone) return
      Reflect.deleteProperty(object, INSPECT)
      for (const [key, value] of entries.filter(isWatched)) {
        const plain = { __proto__: null, value, writable: true }
        Reflect.defineProperty(object, key, plain)
      }
    })
    return entries.map(([, value]) => value).filter((value) => typeof value === 'object')
  }
}

function accessorOf(object: object | null): PropertyDescriptor | undefined {
  if (object === null) return undefined
  const found = Object.getOwnPropertyDescriptor(object, 'query')
  if (found === undefined) return accessorOf(Object.getPrototypeOf(object))
  return Object.hasOwn(found, 'get') ? found : undefined
}

function withoutAccessors(this: PlainObject): PlainObject {
  return { ...this }
}
