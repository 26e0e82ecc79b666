import { INDEX, own } from '../data/keys'
import { isBracketed, isText, SEGMENTS, tagsOf, untag } from '../data/tags'
import { isBranch, isPlainObject, isScalar, type PlainObject } from '../data/values'
import type { Path } from '../errors'
import { dealRows, type RowLayout } from '../form/columns'
import { byIndex, positionOf } from '../form/indexes'
import { EMPTY, fromText, parseIsoDate, Refused, type TextType } from '../form/text-values'
import { hasTypeIssue, type IssueTree } from './issues'
import { hasChoicesOf, looksLike, Matcher } from './matcher'
import {
  BIGINT,
  BOOLEAN,
  DATE,
  fieldAmong,
  fieldOf,
  itemOf,
  LIST,
  NULL,
  NUMBER,
  OBJECT,
  OPEN,
  type Outline,
  STRING,
  type Variant,
} from './outline'
import { type Container, deepCopy, mapValues } from './plain'

/** What is known of one value on the way down. */
interface State {
  readonly text: boolean
  /** The schema's issues at or below the value. */
  readonly issues: IssueTree | undefined
  /** The schema may not have checked the value, so its having no issue proves nothing. */
  readonly isUnchecked: boolean
}

const UNCHECKED_TEXT: State = { text: true, issues: undefined, isUnchecked: true }

const ROWS: RowLayout<Outline> = {
  fieldOf: ({ objects }, key) => fieldAmong(objects, key),
  kindOf({ kinds }) {
    if (kinds & LIST) return kinds & OBJECT ? 'other' : 'list'
    return kinds & OBJECT ? 'row' : 'scalar'
  },
}

/**
 * Converts the values that a schema has refused into the types that its outline asks for. Text
 * follows the rules for forms. In JSON, only dates and bigints are converted.
 */
export class Conversion {
  readonly positions = new Map<unknown, Path>()
  /** A converted value goes to a `preprocess`, which may only take strings. */
  hasPreprocessed = false
  readonly #matcher = new Matcher()
  readonly #path: (string | number)[]
  readonly #hasUnions: boolean
  readonly #wrapping: (readonly [list: Outline | Variant, value: unknown])[] = []
  /** Each union's conversions. Without them, nested unions would take exponential time. */
  readonly #chosen = new Map<Outline, Map<unknown, unknown>>()

  constructor(path: Path, hasUnions: boolean) {
    this.#path = [...path]
    this.#hasUnions = hasUnions
  }

  /** Gives plain data, or `undefined` for a blank that counts as absent. */
  convert(sent: unknown, outline: Outline, outer: State, keepsBlank = false): unknown {
    const { issues } = outer
    const isPreprocessed = hasPreprocess(outline)
    if (outline === OPEN || (issues === undefined && (isPreprocessed || !outer.isUnchecked))) {
      const plain = deepCopy(sent)
      return this.#hasUnions ? this.#accepted(sent, plain, outline, outer.text) : plain
    }
    const isRefused = issues !== undefined && issues.own.length > 0
    // A value that a `preprocess` has read, and that was then too large, is not read another way.
    const isUnchecked = isPreprocessed ? hasTypeIssue(issues) : isRefused || outer.isUnchecked
    const state = { text: isText(tagsOf(sent), outer.text), issues, isUnchecked }
    this.hasPreprocessed ||= isPreprocessed
    const value = untag(sent)
    if (Array.isArray(value)) return this.#fromList(value, tagsOf(sent), outline, state, keepsBlank)
    if (isPlainObject(value)) return this.#fromObject(value, outline, state)
    if (!isRefused && (!isUnchecked || this.#matcher.fits(outline, value))) return value
    if (state.text) return this.#fromText(value, outline, state, keepsBlank)
    return (isUnchecked ? fromJson(value, outline) : undefined) ?? value
  }

  #fromText(value: unknown, outline: Outline, state: State, keepsBlank: boolean): unknown {
    const { kinds, lists } = outline
    if (typeof value === 'string' && value.trim() === '' && lists.length === 0) {
      if (kinds & NULL) return null
      return keepsBlank && kinds & STRING ? value : undefined
    }
    if (!state.isUnchecked) return value
    const scalar = typeof value === 'string' ? scalarFrom(value, outline) : undefined
    if (lists.length === 0 || value === null) return scalar ?? value
    if (scalar !== undefined && this.#matcher.fits(outline, scalar)) return scalar
    return this.#asOnlyItem(outline, value, () => this.#choose(outline, lists, [value], state))
  }

  #fromList(
    list: readonly unknown[],
    tags: number,
    outline: Outline,
    state: State,
    keepsBlank: boolean,
  ): unknown {
    if (outline.lists.length > 0) return this.#choose(outline, outline.lists, list, state)
    const single = state.text ? singleValue(list, tags) : undefined
    if (single === undefined) return deepCopy(list)
    return this.convert(single, outline, UNCHECKED_TEXT, keepsBlank)
  }

  #fromObject(object: PlainObject, outline: Outline, state: State): unknown {
    const { objects, lists } = outline
    const mayBeList = state.text && state.isUnchecked
    const variants = mayBeList ? [...new Set([...objects, ...lists])] : objects
    if (variants.length === 0) return deepCopy(object)
    return this.#choose(outline, variants, object, state)
  }

  // Unions

  /** The first conversion that fits its variant, or else the one that the schema can best explain. */
  #choose(outline: Outline, variants: readonly Variant[], sent: Container, state: State): unknown {
    if (variants.length === 1) return this.#as(variants[0] as Variant, sent, state)
    const chosen = this.#chosen.get(outline) ?? new Map<unknown, unknown>()
    this.#chosen.set(outline, chosen)
    if (chosen.has(sent)) return chosen.get(sent)
    const unchecked = { ...state, isUnchecked: true }
    const misfits: unknown[] = []
    let best: unknown
    for (const [at, variant] of variants.entries()) {
      const converted = this.#as(variant, sent, unchecked)
      if (this.#matcher.fitsVariant(variant, converted)) {
        best = this.#alsoFor(variants.slice(at + 1), variant, sent, converted, state.text)
        break
      }
      misfits.push(converted)
    }
    best ??=
      misfits.find((misfit, at) => hasChoicesOf(variants[at] as Variant, misfit)) ?? misfits[0]
    chosen.set(sent, best)
    return best
  }

  /**
   * Looks through accepted data for a union that took it by the wrong alternative. Given
   * `{ size: number } | { after?: string }`, the second accepts `size=3` and drops the key.
   */
  #accepted(sent: unknown, plain: unknown, outline: Outline, inText: boolean): unknown {
    if (outline === OPEN || !isBranch(plain) || hasPreprocess(outline)) return plain
    const text = isText(tagsOf(sent), inText)
    const source = untag(sent) as Container
    const variants = Array.isArray(plain) ? outline.lists : outline.objects
    const taken =
      variants.length === 1
        ? variants[0]
        : variants.find((variant) => this.#matcher.fitsVariant(variant, plain))
    if (taken === undefined || taken.hasFallback) return plain

    // An earlier alternative comes first if it names a key that the taken one drops.
    const dropped = Array.isArray(plain)
      ? []
      : Object.keys(plain).filter((key) => !fieldOf(taken, key))
    for (const earlier of outline.variants.slice(0, outline.variants.indexOf(taken))) {
      if (!dropped.some((key) => hasPlaceFor(earlier, key, text))) continue
      const converted = this.#as(earlier, source, { ...UNCHECKED_TEXT, text })
      if (!this.#matcher.fitsVariant(earlier, converted)) continue
      return this.#alsoFor(variants, earlier, source, converted, text)
    }

    let isChanged = false
    const child = (value: unknown, step: string | number, inner: Outline): unknown => {
      this.#path.push(step)
      const result = this.#accepted((source as PlainObject)[step], value, inner, text)
      this.#path.pop()
      isChanged ||= result !== value
      return result
    }
    const below = Array.isArray(plain)
      ? plain.map((item, at) => child(item, at, itemOf(taken, at)))
      : mapValues(plain as PlainObject, (value, key) =>
          child(value, key, fieldOf(taken, key) ?? OPEN),
        )
    return this.#alsoFor(variants, taken, source, isChanged ? below : plain, text)
  }

  /** Converts `value` further for each other variant that then fits, as long as `taken` still does. */
  #alsoFor(
    variants: readonly Variant[],
    taken: Variant,
    sent: Container,
    value: unknown,
    text: boolean,
  ): unknown {
    let best = value
    for (const other of variants) {
      const isAlike = other !== taken && (other.kinds & taken.kinds) !== 0
      if (!isAlike || this.#matcher.fitsVariant(other, best)) continue
      const current = best
      let converted = this.#as(other, sent, { ...UNCHECKED_TEXT, text })
      if (isPlainObject(converted) && isPlainObject(current)) {
        // Keys that `other` doesn't name keep the conversions made so far.
        converted = mapValues(converted, (field, key) =>
          (fieldOf(other, key) ?? OPEN) === OPEN ? own(current, key) : field,
        )
      }
      const fitsBoth = [other, taken].every((each) => this.#matcher.fitsVariant(each, converted))
      if (fitsBoth) best = converted
    }
    return best
  }

  // One variant

  #as(variant: Variant, sent: Container, state: State): unknown {
    if (Array.isArray(sent)) return this.#items(sent, variant, state)
    const object = sent as PlainObject
    if (!(variant.kinds & OBJECT)) return this.#listFromObject(object, variant, state)
    return mapValues(object, (value, key) => {
      // A required string stays blank, since the schema's own message for that is the better one.
      const keepsBlank = variant.required.includes(key)
      return this.#child(value, key, fieldOf(variant, key) ?? OPEN, state, keepsBlank)
    })
  }

  /** An object keyed by indexes is a list. Any other object is the one row of a list of objects. */
  #listFromObject(object: PlainObject, variant: Variant, state: State): unknown {
    const keys = Object.keys(object)
    if (!keys.some((key) => INDEX.test(key)) && itemOf(variant, 0).kinds & OBJECT) {
      return this.#asOnlyItem(variant, object, () => this.#items([object], variant, state))
    }
    if (keys.length === 0 || !keys.every((key) => INDEX.test(key))) return deepCopy(object)
    const indexes = itemKeys(keys, variant.firstItems.length)
    if (indexes === undefined) return deepCopy(object)
    const items = indexes.map((index) => own(object, index))
    return this.#items(items, variant, state, indexes.map(positionOf))
  }

  /** Puts a value into a list, but not into the same one twice, or a recursive list would never end. */
  #asOnlyItem(list: Outline | Variant, value: unknown, convert: () => unknown): unknown {
    if (this.#wrapping.some(([outer, held]) => outer === list && held === value))
      return deepCopy(value)
    this.#wrapping.push([list, value])
    const result = convert()
    this.#wrapping.pop()
    return result
  }

  #items(list: readonly unknown[], variant: Variant, state: State, indexes?: Path): unknown[] {
    const mayBeColumns = state.text && indexes === undefined && variant.firstItems.length === 0
    const items = mayBeColumns ? dealRows(list, variant.items, ROWS, this.#path) : list
    const within = items === list ? state : UNCHECKED_TEXT
    const result: unknown[] = []
    const positions: (string | number)[] = []
    for (const [at, item] of items.entries()) {
      const position = indexes?.[at] ?? at
      // A blank leaves a list, but holds its place in a tuple.
      const isInTuple = at < variant.firstItems.length
      const value = this.#child(item, position, itemOf(variant, at), within, isInTuple)
      if (value === undefined && !isInTuple) continue
      result.push(value)
      positions.push(position)
    }
    // `push` leaves room for 16 more items, which would triple the size of many short lists.
    const fitted = result.slice()
    if (positions.some((position, at) => position !== at)) this.positions.set(fitted, positions)
    return fitted
  }

  #child(
    sent: unknown,
    step: string | number,
    outline: Outline,
    { text, issues, isUnchecked }: State,
    keepsBlank: boolean,
  ): unknown {
    if (sent === undefined) return undefined
    this.#path.push(step)
    const state = { text, issues: issues?.below.get(`${step}`), isUnchecked }
    const value = this.convert(sent, outline, state, keepsBlank)
    this.#path.pop()
    return value
  }
}

function hasPreprocess({ variants }: Outline): boolean {
  return variants.some((variant) => variant.isPreprocessed)
}

/** Whether an object names the key, or a list in text takes it as an index. */
function hasPlaceFor(variant: Variant, key: string, text: boolean): boolean {
  if (variant.kinds & OBJECT) return fieldOf(variant, key) !== undefined
  return text && (variant.kinds & LIST) !== 0 && INDEX.test(key)
}

/**
 * The index to read each item from. In a list, indexes only give the order. In a tuple they are
 * positions, so skipped ones are filled in, and one such as `-1` or `01` makes it no tuple.
 */
function itemKeys(keys: readonly string[], tupleLength: number): string[] | undefined {
  const sorted = [...keys].sort(byIndex)
  if (tupleLength === 0) return sorted
  if (!sorted.every((key) => /^(?:0|[1-9]\d*)$/.test(key))) return undefined
  const length = Math.min(tupleLength, Number(sorted.at(-1)) + 1)
  const rest = sorted.filter((key) => Number(key) >= tupleLength)
  return [...Array.from({ length }, (_, at) => `${at}`), ...rest]
}

/** The one value that a list of text stands for: a wildcard's path, or a name's last repeat. */
function singleValue(list: readonly unknown[], tags: number): unknown {
  if (tags & SEGMENTS) return list.join('/')
  return !isBracketed(list) && list.every((item) => isScalar(untag(item))) ? list.at(-1) : undefined
}

// Scalars

function readerOf(type: TextType): (text: string) => unknown {
  return (text) => {
    const value = fromText(type, text)
    return value === EMPTY || value instanceof Refused ? undefined : value
  }
}

const READERS: readonly (readonly [kind: number, read: (text: string) => unknown])[] = [
  [NUMBER, readerOf('number')],
  [BIGINT, (text) => bigintFrom(text.trim())],
  [BOOLEAN, readerOf('boolean')],
  [DATE, readerOf('date')],
]

/**
 * The first reading of the text that fits a variant. If none fits, any reading will do, so that the
 * schema says "too large" rather than "not a number".
 */
function scalarFrom(text: string, { variants }: Outline): unknown {
  let misfit: unknown
  for (const variant of variants) {
    for (const [kind, read] of READERS) {
      const value = variant.kinds & kind ? read(text) : undefined
      if (value !== undefined && looksLike(variant, value)) return value
      misfit ??= value
    }
  }
  return misfit
}

/** JSON sends a date as an ISO string, and a bigint as digits in a string or as a safe integer. */
function fromJson(value: unknown, { variants }: Outline): unknown {
  // A variant that takes any kind wants no conversion.
  const wants = (kind: number): boolean =>
    variants.some(({ kinds }) => kinds & kind && !(kinds & OBJECT))
  if (Number.isSafeInteger(value)) return wants(BIGINT) ? BigInt(value as number) : undefined
  if (typeof value !== 'string') return undefined
  const date = wants(DATE) ? parseIsoDate(value) : undefined
  return date ?? (wants(BIGINT) ? bigintFrom(value) : undefined)
}

/** The length is limited because the time to read or print a bigint grows faster than its digits. */
function bigintFrom(text: string): bigint | undefined {
  return /^[+-]?\d{1,1000}$/.test(text) ? BigInt(text) : undefined
}
