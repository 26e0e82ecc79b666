import type { GuardedPart } from '../chain'
import type { Keeper } from './slot'

/** The key under which the holder of the parts keeps the request's `Watch`. */
export const WATCH = Symbol.for('strong-parameters.watch')

const INHERITED = Symbol.for('strong-parameters.inherited-query')

/** What `watchInheritedQuery` has done to a prototype. */
interface Inherited {
  readonly prototype: object
  readonly getter: () => unknown
  /** An object with the getter and setter that it had. */
  readonly original: object
  /** Asked once, when a route first needs it, as an app sets its prototype up before that. */
  isInPlace: boolean | undefined
}

export type Holder = Record<string, unknown> & { [WATCH]: Keeper; [INHERITED]?: Inherited }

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

/** Wraps a prototype's getter and setter of the query, so that they serve a slot that asks for it. */
export function watchInheritedQuery(prototype: object): void {
  const found = descriptorOf(prototype, 'query')
  const canWrap = found?.get && found.set && found.configurable && Object.isExtensible(prototype)
  if (INHERITED in prototype || !canWrap) return
  const original = accessorsBehind(prototype, 'query', found) as object
  function getter(this: Partial<Holder>): unknown {
    const slot = this[WATCH]?.query
    return slot?.usesPrototype ? slot.read() : Reflect.get(original, 'query', this)
  }
  function setter(this: Partial<Holder>, value: unknown): void {
    const slot = this[WATCH]?.query
    if (slot?.usesPrototype) slot.write(value)
    else Reflect.set(original, 'query', value, this)
  }
  Object.defineProperties(prototype, {
    query: { __proto__: null, configurable: true, enumerable: true, get: getter, set: setter },
    [INHERITED]: { __proto__: null, value: { prototype, getter, original, isInPlace: undefined } },
  } as PropertyDescriptorMap)
}

/** What stands behind the wrapped accessor, if reading the holder's query would come to that one. */
export function inheritedQuery(holder: Holder): object | undefined {
  const inherited = holder[INHERITED]
  if (inherited === undefined || Object.hasOwn(holder, 'query')) return undefined
  const { prototype, getter, original } = inherited
  if (Object.getPrototypeOf(holder) !== prototype) return undefined
  inherited.isInPlace ??= Object.getOwnPropertyDescriptor(prototype, 'query')?.get === getter
  return inherited.isInPlace ? original : undefined
}

function descriptorOf(object: object | null, key: string): PropertyDescriptor | undefined {
  if (object === null) return undefined
  const own = Object.getOwnPropertyDescriptor(object, key)
  return own ? Object.setPrototypeOf(own, null) : descriptorOf(Object.getPrototypeOf(object), key)
}
