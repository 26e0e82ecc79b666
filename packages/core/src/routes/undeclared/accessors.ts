import type { GuardedPart } from './route-chain'
import type { Keeper } from './slot'

/** The key under which the holder of the parts keeps the request's `Watch`. */
export const WATCH = Symbol.for('strong-parameters.watch')

/** The key under which a prototype keeps the framework's own accessor of the query. */
export const INHERITED = Symbol.for('strong-parameters.inherited-query')

export type Holder = Record<string, unknown> & { [WATCH]: Keeper; [INHERITED]?: object }

// One pair of functions for all requests, so that their holders keep one hidden class.
export const ACCESSORS = { body: accessorOf('body'), query: accessorOf('query') }

function accessorOf(part: GuardedPart): PropertyDescriptor {
  // Without a prototype, or a polluted `value` would make the descriptor invalid.
  return {
    __proto__: null,
    configurable: true,
    enumerable: true,
    get(this: Holder): unknown {
      return this[WATCH][part]?.read()
    },
    set(this: Holder, value: unknown): void {
      this[WATCH][part]?.write(value)
    },
  } as PropertyDescriptor
}

/** An object with the getter and setter that stand behind a part, if it has no plain value. */
export function accessorsBehind(
  holder: object,
  part: GuardedPart,
  own: PropertyDescriptor | undefined,
): object | undefined {
  if (own === undefined) return part in holder ? Object.getPrototypeOf(holder) : undefined
  if (Object.hasOwn(own, 'value')) return undefined
  return Object.create(null, { [part]: Object.setPrototypeOf(own, null) })
}

/** Puts a slot's accessor where holders inherit it. For any other request it does as the old one did. */
export function watchInheritedQuery(prototype: object): void {
  const own = Object.getOwnPropertyDescriptor(prototype, 'query')
  if (INHERITED in prototype || own?.configurable === false || !Object.isExtensible(prototype))
    return
  const original = accessorsBehind(prototype, 'query', own)
  if (original === undefined) return
  const query = {
    __proto__: null,
    configurable: true,
    enumerable: true,
    get(this: Partial<Holder>): unknown {
      const slot = this[WATCH]?.query
      return slot?.isInherited ? slot.read() : Reflect.get(original, 'query', this)
    },
    set(this: Partial<Holder>, value: unknown): void {
      const slot = this[WATCH]?.query
      if (slot?.isInherited) slot.write(value)
      else if (!Reflect.set(original, 'query', value, this)) {
        throw new TypeError('Cannot set the query, which has only a getter')
      }
    },
  }
  const inherited = { __proto__: null, value: original }
  Object.defineProperties(prototype, { query, [INHERITED]: inherited } as PropertyDescriptorMap)
}
