import { own, put } from '../data/keys'
import { isPlainObject, kindOf, type PlainObject } from '../data/values'
import type { Hint } from '../report/findings'
import type { Walk } from '../report/walk'
import { dottedHead, dropUndeclaredKey, isExempt } from '../report/walk'
import type { Positions } from './issues'
import { Matcher, mayTakeAnything } from './matcher'
import { fieldAmong, itemAmong, OBJECT, OPEN, OTHER, type Outline, type Variant } from './outline'
import type { HasRefused } from './vendors/library'

const { hasOwnProperty: hasOwn } = Object.prototype

/** Where and how unnamed keys are reported. */
export interface Reporting {
  readonly walk: Walk
  /** False for a schema under a key, whose unnamed keys are only removed. */
  readonly reportsKeys: boolean
  readonly text: boolean
  readonly positions: Positions | undefined
  readonly hasRefused: HasRefused | undefined
  /** The schema has accepted the data, but may have taken a list for an object. */
  readonly checksShapes: boolean
}

/** Gives plain data without the keys that the outline doesn't name, and reports nothing. */
export function withoutUnnamedKeys(outline: Outline, value: unknown): unknown {
  return new UnnamedKeys(false).visit(outline, value, value)
}

/** Reports a key of the object at which the walk stands, unless it is always permitted. */
export function reportUnnamed(
  key: string,
  isNamed: (key: string) => boolean,
  hint: Hint,
  text: boolean,
  walk: Walk,
): void {
  if (isExempt(key, walk)) return
  const head = text ? dottedHead(key, walk) : undefined
  dropUndeclaredKey(key, head !== undefined && isNamed(head), hint, walk)
}

/** Finds the keys of plain data that an outline doesn't name. */
export class UnnamedKeys {
  #matcher: Matcher | undefined
  readonly #strips: boolean
  readonly #reporting: Reporting | undefined

  /** A schema that `strips` takes one alternative of a union. Any other keeps the keys of all. */
  constructor(strips: boolean, reporting?: Reporting) {
    this.#strips = strips
    this.#reporting = reporting
  }

  /** Reports the unnamed keys of `value`, and gives `output` without them. Neither is changed. */
  visit(outline: Outline, value: unknown, output: unknown): unknown {
    if (outline === OPEN || typeof value !== 'object') return output
    const isList = Array.isArray(value)
    if (!isList && !isPlainObject(value)) return output
    const variants = isList ? outline.lists : outline.objects
    if (variants.length === 0) {
      this.#refuseShape(outline, value)
      return output
    }
    return isList ? this.#list(variants, value, output) : this.#object(variants, value, output)
  }

  /** Refuses a list in the place of an object, or the reverse, as nothing would filter its keys. */
  #refuseShape({ variants, kinds }: Outline, value: unknown): void {
    if (!this.#reporting?.checksShapes || kinds & OTHER) return
    if (variants.some(mayTakeAnything)) return
    const wanted = kinds === OBJECT ? 'must be an object, but got' : 'must not be'
    this.#reporting.walk.invalid(
      `${wanted} ${kindOf(value)}`,
      kinds === OBJECT ? 'object' : 'schema',
    )
  }

  #list(all: readonly Variant[], list: readonly unknown[], output: unknown): unknown {
    const variants = this.#choose(all, list, output)
    const kept = Array.isArray(output) && !isTransformed(variants) ? output : undefined
    const path = this.#reporting?.walk.path
    const positions = this.#reporting?.positions?.get(list)
    let copy: unknown[] | undefined
    for (let at = 0; at < list.length; at++) {
      if (typeof list[at] !== 'object') continue
      path?.push(positions?.[at] ?? at)
      const item = this.visit(itemAmong(variants, at), list[at], kept?.[at])
      path?.pop()
      if (kept === undefined || Object.is(item, kept[at])) continue
      copy ??= [...kept]
      copy[at] = item
    }
    return copy ?? output
  }

  #object(all: readonly Variant[], object: PlainObject, output: unknown): unknown {
    const variants = this.#choose(all, object, output)
    const kept = isPlainObject(output) && !isTransformed(variants) ? output : undefined
    const path = this.#reporting?.walk.path
    let changes: Map<string, unknown> | undefined
    const { keys, fields } = variants[0] as Variant
    let at = variants.length === 1 ? 0 : keys.length
    for (const key in object) {
      if (!hasOwn.call(object, key)) continue
      const value = object[key]
      const field = at < keys.length && keys[at] === key ? fields[at++] : fieldAmong(variants, key)
      if (field !== undefined && typeof value !== 'object') continue
      const held = kept && own(kept, key)
      let result = held
      if (field === undefined) {
        this.#report(key, variants)
        if (this.#shouldRemove(value, held, variants)) result = undefined
      } else {
        path?.push(key)
        result = this.visit(field, value, held)
        path?.pop()
      }
      if (!Object.is(result, held)) changes = (changes ?? new Map()).set(key, result)
    }
    return changes === undefined ? output : changed(kept as PlainObject, changes)
  }

  #choose(
    variants: readonly Variant[],
    value: PlainObject | readonly unknown[],
    output: unknown,
  ): readonly Variant[] {
    if (variants.length === 1) return variants
    this.#matcher ??= new Matcher()
    if (!this.#strips) return this.#matcher.candidates(variants, value)
    const left = variants.filter(({ sources }) => !this.#reporting?.hasRefused?.(sources, value))
    return this.#matcher.taken(left.length > 0 ? left : variants, value, output)
  }

  /** Whether to remove an unnamed key. It stays if the app's own code has put another value there. */
  #shouldRemove(sent: unknown, held: unknown, variants: readonly Variant[]): boolean {
    if (this.#strips) return false
    // Before the schema runs, a key that it will refuse is left for it to find.
    if (!this.#reporting && variants.every(({ isStrict }) => isStrict)) return false
    return Object.is(sent, held) || (typeof sent === 'object' && typeof held === 'object')
  }

  #report(key: string, variants: readonly Variant[]): void {
    if (!this.#reporting?.reportsKeys) return
    const { walk, text } = this.#reporting
    const isNamed = (name: string): boolean => fieldAmong(variants, name) !== undefined
    reportUnnamed(key, isNamed, (variants[0] as Variant).hint, text, walk)
  }
}

function isTransformed(variants: readonly Variant[]): boolean {
  return variants.length === 1 && (variants[0] as Variant).isTransformed
}

function changed(object: PlainObject, changes: ReadonlyMap<string, unknown>): PlainObject {
  const copy: PlainObject = {}
  for (const key of Object.keys(object)) {
    if (!changes.has(key)) put(copy, key, object[key])
    else if (changes.get(key) !== undefined) put(copy, key, changes.get(key))
  }
  return copy
}
