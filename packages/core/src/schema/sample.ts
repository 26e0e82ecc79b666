import { fromEntries, own } from '../data/keys'
import { isBranch, type PlainObject } from '../data/values'
import { MOST_ISSUES } from '../report/findings'
import { stepsOf } from './issues'
import { likelyAmong, looksLike, Matcher } from './matcher'
import { fieldOf, itemOf, NULL, OPEN, type Outline, type Variant } from './outline'
import type { StandardIssue } from './standard'

/**
 * Most libraries build an issue for every wrong value, and a megabyte can hold a million. A sample is
 * the data up to the hundredth value that doesn't fit the outline. Running the schema on that is
 * enough to refuse the whole.
 */
export class Sample {
  readonly value: unknown
  readonly #matcher = new Matcher()
  /** The lists and objects that were cut. An issue about one, such as "too short", may be false. */
  readonly #shortened = new Set<unknown>()
  #misfits = 0

  constructor(outline: Outline, value: unknown) {
    this.value = this.#cut(outline, value)
  }

  /** The issues about the sample that also hold for the whole. */
  issuesOfWhole(issues: readonly StandardIssue[]): StandardIssue[] {
    return issues.filter((issue) => {
      let held = this.value
      for (const step of stepsOf(issue)) held = own(Object(held), `${step}`)
      return !this.#shortened.has(held)
    })
  }

  #cut(outline: Outline, value: unknown): unknown {
    if (outline === OPEN) return value
    const all = Array.isArray(value) ? outline.lists : outline.objects
    const variants = isBranch(value) ? likelyAmong(all, value) : []
    const [variant] = variants
    if (variant === undefined || variants.length > 1) {
      if (this.#matcher.fits(outline, value)) return value
    } else if (variant.hasFallback) return value
    if (variant === undefined || !looksLike(variant, value)) this.#misfits++
    if (variant === undefined) return value
    // A union has one issue for a value that fits no alternative, and cutting doesn't cause that.
    const isUnion = outline.variants.length > 1 && outline.kinds !== (variant.kinds | NULL)
    const cut = Array.isArray(value)
      ? this.#cutList(variant, value)
      : this.#cutObject(variant, value as PlainObject)
    if (cut !== value && !isUnion) this.#shortened.add(cut)
    return cut
  }

  #cutList(variant: Variant, list: readonly unknown[]): readonly unknown[] {
    const placed = variant.firstItems.length
    let copy: unknown[] | undefined
    for (let at = 0; at < list.length; at++) {
      if (this.#misfits >= MOST_ISSUES && at >= placed) return (copy ?? list).slice(0, at)
      const item = this.#cut(itemOf(variant, at), list[at])
      if (Object.is(item, list[at])) continue
      copy ??= [...list]
      copy[at] = item
    }
    return copy ?? list
  }

  #cutObject(variant: Variant, object: PlainObject): PlainObject {
    const entries: [string, unknown][] = []
    let isCut = false
    for (const key of Object.keys(object)) {
      const isNeeded = variant.properties.has(key) || variant.required.includes(key)
      if (this.#misfits >= MOST_ISSUES && !isNeeded) {
        isCut = true
        continue
      }
      const field = fieldOf(variant, key)
      if (field === undefined && variant.isStrict) this.#misfits++
      const value = this.#cut(field ?? OPEN, object[key])
      isCut ||= !Object.is(value, object[key])
      entries.push([key, value])
    }
    return isCut ? fromEntries(entries) : object
  }
}
