import { own } from '../data/keys'
import { isBranch, type PlainObject } from '../data/values'
import type { BodyHolder } from '../http/framework'
import { define } from '../http/parts'

// Withholding a query takes the app's own conditions with it, so a changed query is refused instead.
// Comparing values is not enough to find a change: if the app sets `query.tenant = '7'`, a client
// that sends `?tenant=7` makes it look unchanged. So the assignment itself is noticed.

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

const SHOWN_PLAIN = { __proto__: null, value: withoutAccessors, configurable: true }

/** Gives a function that says whether anything has been assigned to the query, or in it, since. */
export function watchQuery(holder: BodyHolder): () => boolean {
  const accessor = accessorOf(holder)
  // Express 5 parses the query anew at each access, so only a property of the request can change it.
  if (accessor && !accessor.set && !Object.hasOwn(holder, 'query')) {
    return () => Object.hasOwn(holder, 'query')
  }
  let query: unknown
  try {
    query = holder.query
  } catch {
    // The app's parser refuses it, which a route that never reads the query must not notice.
    return () => true
  }
  let wasAssigned = false
  // Koa's setter rewrites the URL, and gives the same object again if the text is the same.
  if (accessor?.set && accessor.configurable) {
    Object.defineProperty(holder, 'query', {
      __proto__: null,
      ...accessor,
      set(value: unknown): void {
        wasAssigned ||= value !== query
        accessor.set?.call(this, value)
      },
    } as PropertyDescriptor)
  }
  const isUntouched = watchKeys(query)
  return () => wasAssigned || holder.query !== query || !isUntouched()
}

function accessorOf(object: object | null): PropertyDescriptor | undefined {
  if (object === null) return undefined
  const found = Object.getOwnPropertyDescriptor(object, 'query')
  if (found === undefined) return accessorOf(Object.getPrototypeOf(object))
  return Object.hasOwn(found, 'get') ? found : undefined
}

/** Turns each key into an accessor, which an assignment turns into a plain property again. */
function watchKeys(query: unknown): () => boolean {
  const sizes = new Map<object, number>()
  const pending = new Set([query])
  for (const object of pending) {
    if (!isBranch(object)) continue
    sizes.set(object, Reflect.ownKeys(object).length)
    // For `?__proto__`, the query of Koa 2 is `Object.prototype` itself, which must stay as it is.
    if (Array.isArray(object) || typeof own(object, 'hasOwnProperty') === 'function') continue
    if (!Object.isExtensible(object)) continue
    for (const [key, value] of Object.entries(object)) {
      if (typeof value === 'object') pending.add(value)
      const set = (assigned: unknown): void => define(object, key, assigned)
      Reflect.defineProperty(object, key, {
        __proto__: null,
        get: () => value,
        set,
      } as PropertyDescriptor)
    }
    // Or `console.log` would show `[Getter/Setter]` for each value.
    Reflect.defineProperty(object, INSPECT, SHOWN_PLAIN)
    sizes.set(object, Reflect.ownKeys(object).length)
  }
  return () =>
    [...sizes].every(
      ([object, size]) =>
        Reflect.ownKeys(object).length === size &&
        (Array.isArray(object) || Object.isFrozen(object) || hasOnlyGetters(object)),
    )
}

function hasOnlyGetters(object: object): boolean {
  return Object.keys(object).every((key) => Object.getOwnPropertyDescriptor(object, key)?.get)
}

function withoutAccessors(this: PlainObject): PlainObject {
  return { ...this }
}
