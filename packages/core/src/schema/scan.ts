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

  #list(list: readonly unknown[], outline: Outline, depthLeft: number): boolean {
    const variant = outline === OPEN ? undefined : this.#choose(outline.lists, list)
    this.values += list.length
    for (let at = 0; at < list.length; at++) {
      const item = list[at]
      if (isJsonScalar(item)) continue
      if (!this.isClean(item, variant ? itemOf(variant, at) : OPEN, depthLeft)) return false
    }
    return true
  }

  #object(object: PlainObject, outline: Outline, depthLeft: number): boolean {
    const variant = outline === OPEN ? undefined : this.#choose(outline.objects, object)
    let at = 0
    for (const key in object) {
      if (!hasOwn.call(object, key) || key === '__proto__' || key === 'constructor') return false
      const field = variant === undefined ? OPEN : this.#field(variant, key, at)
      at++
      const value = object[key]
      if (!isJsonScalar(value) && !this.isClean(value, field, depthLeft)) return false
    }
    this.values += at
    return true
  }

  #field(variant: Variant, key: string, at: number): Outline {
    const { keys, fields } = variant
    const field = at < keys.length && keys[at] === key ? fields[at] : fieldOf(variant, key)
    if (field === undefined) this.mayHaveUnnamed = true
    return field ?? OPEN
  }

  /** Nothing if the value may be meant for several variants, or for none. */
  #choose(variants: readonly Variant[], value: object): Variant | undefined {
    const likely = variants.length === 1 ? variants : likelyAmong(variants, value)
    if (likely.length === 1) return likely[0]
    this.mayHaveUnnamed = true
    return undefined
  }
}

function isJsonScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
}
