import { untag } from '../data/tags'
import { isPlainObject } from '../data/values'

// These take data that is known to be within the depth limit, without holes or unsafe keys.

/** A deep copy without tags. `copies` is told the copy of each object and list. */
export function plainCopy(sent: unknown, copies?: Map<unknown, unknown>): unknown {
  const value = untag(sent)
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) {
    const list: unknown[] = new Array(value.length)
    for (let at = 0; at < value.length; at++) list[at] = plainCopy(value[at], copies)
    copies?.set(value, list)
    return list
  }
  if (!isPlainObject(value)) return value
  const copy = { ...value }
  for (const key in copy) {
    const held = copy[key]
    if (typeof held === 'object' && Object.hasOwn(copy, key)) copy[key] = plainCopy(held, copies)
  }
  copies?.set(value, copy)
  return copy
}

/** How many values there are, with each string counted as `weigh` says. */
export function sizeOf(value: unknown, weigh: (text: string) => number = () => 1): number {
  if (typeof value === 'string') return weigh(value)
  if (!Array.isArray(value) && !isPlainObject(value)) return 1
  let size = 1
  for (const child of Array.isArray(value) ? value : Object.values(value)) {
    size += sizeOf(child, weigh)
  }
  return size
}
