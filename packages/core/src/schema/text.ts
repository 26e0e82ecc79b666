import { INDEX, put } from '../data/keys'
import { isText, tagsOf, untag } from '../data/tags'
import { isPlainObject, type PlainObject } from '../data/values'
import type { Path } from '../errors'
import { dealRows, type RowLayout } from '../form/columns'
import { byIndex, positionOf } from '../form/indexes'
import { hasChoicesOf, Matcher } from './matcher'
import {
  fieldAmong,
  fieldOf,
  itemOf,
  LIST,
  NULL,
  OBJECT,
  OPEN,
  type Outline,
  STRING,
  type Variant,
} from './outline'
import { plainCopy } from './plain'
import { isLeftUnread, type RefusedPlace } from './refused-places'
import { scalarFrom, singleValue } from './text-scalars'

/** For each list that was made from text, the index under which each of its items was sent. */
export type Positions = ReadonlyMap<unknown, Path>

/** Where a value stands in a schema's refusal. */
interface Spot {
  readonly text: boolean
  readonly place: RefusedPlace | undefined
  /** The schema stopped short of this value, so its having no issue says nothing. */
  readonly isUnseen: boolean
}

const ROWS: RowLayout<Outline> = {
  fieldOf: ({ objects }, key) => fieldAmong(objects, key),
  kindOf({ kinds }) {
    if (kinds & LIST) return kinds & OBJECT ? 'other' : 'list'
    return kinds & OBJECT ? 'row' : 'scalar'
  },
}

/** Applies the rules for text to the values that a schema has refused, as its outline directs. */
export class TextConversion {
  readonly positions = new Map<unknown, Path>()
  /** Something was converted that the app's own code gets first, and may want as a string. */
  isGuess = false
  readonly #matcher = new Matcher()
  readonly #path: (string | number)[]
  readonly #chosen = new Map<Outline, Map<unknown, unknown>>()

  constructor(path: Path) {
    this.#path = [...path]
  }

  /** Gives plain data, or `undefined` for a blank that counts as absent. */
  convert(sent: unknown, outline: Outline, outer: Spot, keepsBlank = false): unknown {
    const { place } = outer
    const isPrepared = outline.variants.some((variant) => variant.isPrepared)
    if (outline === OPEN || (place === undefined && (isPrepared || !outer.isUnseen))) {
      return plainCopy(sent)
    }
    const isRefused = place !== undefined && place.issues.length > 0
    const isUnseen = isPrepared ? isLeftUnread(place) : isRefused || outer.isUnseen
    const spot = { text: isText(tagsOf(sent), outer.text), place, isUnseen }
    this.isGuess ||= isPrepared
    const value = untag(sent)
    if (Array.isArray(value)) return this.#fromList(value, tagsOf(sent), outline, spot, keepsBlank)
    if (isPlainObject(value)) return this.#fromObject(value, outline, spot)
    if (!spot.text || !(isRefused || (isUnseen && !this.#matcher.fits(outline, value))))
      return value
    return this.#fromScalar(value, outline, spot, keepsBlank)
  }

  #fromScalar(value: unknown, outline: Outline, spot: Spot, keepsBlank: boolean): unknown {
    const { kinds, lists } = outline
    if (typeof value === 'string' && value.trim() === '' && lists.length === 0) {
      if (kinds & NULL) return null
      return keepsBlank && kinds & STRING ? value : undefined
    }
    if (!spot.isUnseen) return value
    const read = typeof value === 'string' ? scalarFrom(value, outline) : undefined
    if (lists.length === 0 || value === null) return read ?? value
    if (read !== undefined && this.#matcher.fits(outline, read)) return read
    return this.#best(outline, lists, [value], (variant) => this.#items([value], variant, spot))
  }

  #fromList(
    list: readonly unknown[],
    tags: number,
    outline: Outline,
    spot: Spot,
    keepsBlank: boolean,
  ): unknown {
    const { lists } = outline
    if (lists.length > 0) {
      const within = lists.length > 1 ? { ...spot, isUnseen: true } : spot
      return this.#best(outline, lists, list, (variant) => this.#items(list, variant, within))
    }
    const single = spot.text ? singleValue(list, tags) : undefined
    if (single === undefined) return plainCopy(list)
    return this.convert(
      single,
      outline,
      { text: true, place: undefined, isUnseen: true },
      keepsBlank,
    )
  }

  #fromObject(object: PlainObject, outline: Outline, spot: Spot): unknown {
    const { objects, lists } = outline
    const variants = spot.text && spot.isUnseen ? [...new Set([...objects, ...lists])] : objects
    if (variants.length === 0) return plainCopy(object)
    const within = variants.length > 1 ? { ...spot, isUnseen: true } : spot
    return this.#best(outline, variants, object, (variant) =>
      variant.kinds & OBJECT
        ? this.#fields(object, variant, within)
        : this.#rows(object, variant, within),
    )
  }

  /** The first conversion that fits its variant, or else the one that the schema can best explain. */
  #best(
    outline: Outline,
    variants: readonly Variant[],
    source: object,
    convert: (variant: Variant) => unknown,
  ): unknown {
    if (variants.length === 1) return convert(variants[0] as Variant)
    // Without this, unions within unions would cost a power of their depth.
    const chosen = this.#chosen.get(outline) ?? new Map<unknown, unknown>()
    this.#chosen.set(outline, chosen)
    if (chosen.has(source)) return chosen.get(source)
    const misfits: unknown[] = []
    let best: unknown
    for (const variant of variants) {
      const converted = convert(variant)
      if (this.#matcher.fitsVariant(variant, converted)) {
        best = converted
        break
      }
      misfits.push(converted)
    }
    best ??=
      misfits.find((misfit, at) => hasChoicesOf(variants[at] as Variant, misfit)) ?? misfits[0]
    chosen.set(source, best)
    return best
  }

  #fields(object: PlainObject, variant: Variant, spot: Spot): PlainObject {
    const result: PlainObject = {}
    for (const key of Object.keys(object)) {
      // A string that must be sent stays blank, as the schema's message for that is the better one.
      const keepsBlank = variant.required.includes(key)
      const value = this.#child(object[key], key, fieldOf(variant, key) ?? OPEN, spot, keepsBlank)
      if (value !== undefined) put(result, key, value)
    }
    return result
  }

  /** An index-keyed object is a list, and any other object is the one row of a list of objects. */
  #rows(object: PlainObject, variant: Variant, spot: Spot): unknown {
    const keys = Object.keys(object)
    if (!keys.some((key) => INDEX.test(key)) && itemOf(variant, 0).kinds & OBJECT) {
      return this.#items([object], variant, spot)
    }
    if (keys.length === 0 || !keys.every((key) => INDEX.test(key))) return plainCopy(object)
    const rows = keys.sort(byIndex).map((key) => object[key])
    return this.#items(rows, variant, spot, keys.map(positionOf))
  }

  #items(list: readonly unknown[], variant: Variant, spot: Spot, indexes?: Path): unknown[] {
    const isDealt = spot.text && indexes === undefined && variant.firstItems.length === 0
    const items = isDealt ? dealRows(list, variant.items, ROWS, this.#path) : list
    const within = items === list ? spot : { text: true, place: undefined, isUnseen: true }
    const result: unknown[] = []
    const positions: (string | number)[] = []
    for (const [at, item] of items.entries()) {
      const position = indexes?.[at] ?? at
      // A tuple's items keep their places.
      const isPlaced = at < variant.firstItems.length
      const value = this.#child(item, position, itemOf(variant, at), within, isPlaced)
      if (value === undefined && !isPlaced) continue
      result.push(value)
      positions.push(position)
    }
    this.positions.set(result, positions)
    return result
  }

  #child(
    sent: unknown,
    step: string | number,
    outline: Outline,
    { text, place, isUnseen }: Spot,
    keepsBlank: boolean,
  ): unknown {
    this.#path.push(step)
    const spot = { text, place: place?.below.get(`${step}`), isUnseen }
    const value = this.convert(sent, outline, spot, keepsBlank)
    this.#path.pop()
    return value
  }
}
