import type { Walk } from '../report/walk'
import { untag, unwrapParams } from './tags'
import { isAbsent, isPlainObject, type PlainObject } from './values'

/**
 * A key of a `Params` or a filter. `1` and `'1'` are one key, as are `Symbol('a')` and `'a'`.
 *
 * @example
 * const keys: Key[] = ['name', 0, Symbol('name')]
 */
export type Key = string | number | symbol

export function isKey(value: unknown): value is Key {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol'
}

export function keyName(key: Key): string {
  if (!isKey(key)) throw new TypeError('A key must be a string, a number or a symbol')
  return typeof key === 'symbol' ? (key.description ?? '') : String(key)
}

/** Whether a deep merge of this entry could reach a prototype. */
export function isUnsafe(key: string, value: unknown): boolean {
  if (key === '__proto__') return true
  if (key !== 'constructor') return false
  const held = untag(unwrapParams(value))
  return isPlainObject(held) && Object.hasOwn(held, 'prototype')
}

export function own(object: PlainObject, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined
}

/** Sets an own key, even `__proto__` or one that a frozen `Object.prototype` also has. */
export function put(object: PlainObject, key: string, value: unknown): void {
  const mayBeIndex = key.charAt(0) <= '9'
  if (mayBeIndex) keepSparse(object, key)
  if (key in Object.prototype) {
    // A descriptor that inherited a polluted `get` or `set` would be invalid.
    const ordinary = {
      __proto__: null,
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    }
    Object.defineProperty(object, key, ordinary)
  } else {
    object[key] = value
  }
}

const LAST_INDEX = 2 ** 32 - 2

// V8 stores a lone key such as '1000' in a thousand-slot array, so a few bytes of input could
// claim kilobytes each. Touching the last index switches the object to a hash table for good.
function keepSparse(object: PlainObject, key: string): void {
  const index = Number(key)
  if (index > 0 && index < LAST_INDEX && !(index - 1 in object) && !(LAST_INDEX in object)) {
    object[LAST_INDEX] = undefined
    delete object[LAST_INDEX]
  }
}

/** Turns `{ [Symbol('a')]: 1 }` into `{ a: 1 }`. A string key of the same name wins. */
export function withNamedSymbols(object: PlainObject): PlainObject {
  const symbols = Object.getOwnPropertySymbols(object)
  if (symbols.length === 0) return object
  const named: PlainObject = {}
  for (const key of [...symbols, ...Object.keys(object)]) {
    if (Object.prototype.propertyIsEnumerable.call(object, key)) {
      put(named, keyName(key), (object as Record<Key, unknown>)[key])
    }
  }
  return named
}

/** The entries that may be passed on. Unsafe ones are dropped and reported. */
export function safeEntries(object: PlainObject, walk: Walk): [string, unknown][] {
  const entries: [string, unknown][] = []
  for (const key of Object.keys(object)) {
    const value = object[key]
    if (isUnsafe(key, value)) walk.dropKey(key)
    else if (!isAbsent(untag(value))) entries.push([key, value])
  }
  return entries
}

export function fromEntries(entries: Iterable<readonly [string, unknown]>): PlainObject {
  const object: PlainObject = {}
  for (const [key, value] of entries) put(object, key, value)
  return object
}

/** A key that stands for a position in a list, as in `rows[7]`. */
export const INDEX = /^-?\d+$/
