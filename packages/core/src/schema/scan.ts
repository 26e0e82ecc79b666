import { UploadedFile } from '../data/uploaded-file'
import type { PlainObject } from '../data/values'
import { likelyAmong } from './matcher'
import { fieldOf, itemOf, OPEN, type Outline, type Variant } from './outline'

const { hasOwnProperty: hasOwn } = Object.prototype

/** One pass over the data. For ordinary JSON, it shows that nothing needs to be copied or removed. */
export class Scan {
  values = 1
  /** If false, the outline permits every key. */
  mayHaveUnnamed = false

  /** Whether the data is plain, with no tag, hole or unsafe key, and within the depth limit. */
  isClean(value: unknown, outline: Outline, depthLeft: number): boolean {
    if (typeof value !== 'object') return value !== undefined && typeof value !== 'symbol'
    if (value === null) return true
    if (Array.isArray(value)) return depthLeft > 0 && this.#list(value, outline, depthLeft - 1)
    // Also false for an object with a key `constructor`, which may be unsafe.
    if (value.constructor !== Object) return value instanceof UploadedFile || value instanceof Date
    return depthLeft > 0 && this.#object(value as PlainObject, outline, depthLeft - 1)
  }

  #list(list: readonly unknown[], { lists }: Outline, depthLeft: number): boolean {
    const variant = lists.length === 1 ? (lists[0] as Variant) : this.#choose(lists, list)
    this.values += list.length
    for (let at = 0; at < list.length; at++) {
      const item = list[at]
      if (isJsonScalar(item)) continue
      if (!this.isClean(item, itemOf(variant, at), depthLeft)) return false
    }
    return true
  }

  #object(object: PlainObject, { objects }: Outline, depthLeft: number): boolean {
    const variant = objects.length === 1 ? (objects[0] as Variant) : this.#choose(objects, object)
    const { keys, fields } = variant
    let next = 0
    for (const key in object) {
      if (!hasOwn.call(object, key)) return false
      let field: Outline | undefined
      if (next < keys.length && keys[next] === key) field = fields[next++]
      else if (key === '__proto__' || key === 'constructor') return false
      else field = fieldOf(variant, key)
      this.values++
      if (field === undefined) this.mayHaveUnnamed = true
      const value = object[key]
      if (isJsonScalar(value)) continue
      if (!this.isClean(value, field ?? OPEN, depthLeft)) return false
    }
    return true
  }

  #choose(variants: readonly Variant[], value: object): Variant {
    const likely = likelyAmong(variants, value)
    if (likely.length !== 1) this.mayHaveUnnamed = true
    return (likely.length === 1 ? likely : OPEN.variants)[0] as Variant
  }
}

function isJsonScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
}
