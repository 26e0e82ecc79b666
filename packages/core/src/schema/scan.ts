import { UploadedFile } from '../data/uploaded-file'
import type { PlainObject } from '../data/values'
import { likelyAmong } from './matcher'
import { fieldOf, itemOf, OPEN, type Outline, type Variant } from './outline'

// Quick passes over data. For ordinary JSON, they show that nothing needs to be copied or removed.

const { hasOwnProperty: hasOwn } = Object.prototype

/**
 * How many values the data holds, if it is clean: plain, with no tag, hole or unsafe key, and within
 * the depth limit. Otherwise 0.
 */
export function sizeIfClean(value: unknown, depthLeft: number): number {
  if (typeof value !== 'object') return value === undefined || typeof value === 'symbol' ? 0 : 1
  if (value === null) return 1
  let size = 1
  if (Array.isArray(value)) {
    if (depthLeft <= 0) return 0
    for (let at = 0; at < value.length; at++) {
      const item = value[at]
      const inner = isJsonScalar(item) ? 1 : sizeIfClean(item, depthLeft - 1)
      if (inner === 0) return 0
      size += inner
    }
    return size
  }
  // Also true of an object with a key `constructor`, which may be unsafe.
  if (value.constructor !== Object)
    return value instanceof UploadedFile || value instanceof Date ? 1 : 0
  if (depthLeft <= 0) return 0
  for (const key in value) {
    if (!hasOwn.call(value, key) || key === '__proto__' || key === 'constructor') return 0
    const held = (value as PlainObject)[key]
    const inner = isJsonScalar(held) ? 1 : sizeIfClean(held, depthLeft - 1)
    if (inner === 0) return 0
    size += inner
  }
  return size
}

/** False only if the outline surely permits every key of this clean data. */
export function mayHaveUnnamed(outline: Outline, value: unknown): boolean {
  if (outline === OPEN || typeof value !== 'object' || value === null) return false
  const isList = Array.isArray(value)
  if (!isList && value.constructor !== Object) return false
  const variants = likelyAmong(isList ? outline.lists : outline.objects, value)
  if (variants.length !== 1) return true
  const variant = variants[0] as Variant
  if (isList) {
    for (let at = 0; at < value.length; at++) {
      if (typeof value[at] === 'object' && mayHaveUnnamed(itemOf(variant, at), value[at]))
        return true
    }
    return false
  }
  const { keys, fields } = variant
  let at = 0
  for (const key in value) {
    const field = at < keys.length && keys[at] === key ? fields[at++] : fieldOf(variant, key)
    if (field === undefined) return true
    const held = (value as PlainObject)[key]
    if (typeof held === 'object' && mayHaveUnnamed(field, held)) return true
  }
  return false
}

function isJsonScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
}
