import { put } from '../input/keys'
import { isBytes, isDate } from '../input/platform'
import { isPlainObject, type PlainObject } from '../input/values'

/** A copy of a default, so that changing one result can't change the next. */
export function freshCopy(value: unknown): unknown {
  if (typeof value !== 'object') return value
  if (Array.isArray(value)) return value.map(freshCopy)
  if (isPlainObject(value)) {
    const copy: PlainObject = {}
    for (const key of Object.keys(value)) put(copy, key, freshCopy(value[key]))
    return copy
  }
  if (isDate(value)) return new Date(value.getTime())
  return isBytes(value) ? Uint8Array.prototype.slice.call(value) : value
}
