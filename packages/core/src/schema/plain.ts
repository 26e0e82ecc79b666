import { own, put } from '../data/keys'
import { untag } from '../data/tags'
import { isBranch, isPlainObject, type PlainObject } from '../data/values'
import type { Path } from '../errors'

// These take data that is known to be within the depth limit, without holes or unsafe keys.

export type Container = PlainObject | readonly unknown[]

/** Compares objects and lists by their contents, and anything else by identity. */
export function isDeepEqual(a: unknown, b: unknown): boolean {
  if (!isBranch(a) || !isBranch(b)) return Object.is(a, b)
  const keys = Object.keys(a)
  if (Array.isArray(a) !== Array.isArray(b) || keys.length !== Object.keys(b).length) return false
  return keys.every((key) => isDeepEqual((a as PlainObject)[key], own(b as PlainObject, key)))
}

/** A deep copy without tags. Records the copy of each object and list in `copies`. */
export function deepCopy(sent: unknown, copies?: Map<unknown, unknown>): unknown {
  const value = untag(sent)
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) {
    const list: unknown[] = new Array(value.length)
    for (let at = 0; at < value.length; at++) list[at] = deepCopy(value[at], copies)
    copies?.set(value, list)
    return list
  }
  if (!isPlainObject(value)) return value
  const copy = { ...value }
  for (const key in copy) {
    const held = copy[key]
    if (typeof held === 'object' && Object.hasOwn(copy, key)) copy[key] = deepCopy(held, copies)
  }
  copies?.set(value, copy)
  return copy
}

/** A copy with each value mapped. A key whose value becomes `undefined` is left out. */
export function mapValues(
  object: PlainObject,
  map: (value: unknown, key: string) => unknown,
): PlainObject {
  const result: PlainObject = {}
  for (const key of Object.keys(object)) {
    const value = map(object[key], key)
    if (value !== undefined) put(result, key, value)
  }
  return result
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((held, step) => own(Object(held), `${step}`), data)
}

/** How many values there are, with each string counted as `weigh` says. */
export function sizeOf(value: unknown, weigh: (text: string) => number = () => 1): number {
  if (typeof value === 'string') return weigh(value)
  if (!isBranch(value)) return 1
  let size = 1
  for (const child of Array.isArray(value) ? value : Object.values(value)) {
    size += sizeOf(child, weigh)
  }
  return size
}
