import type { Hint } from '../report/findings'

// The kinds of value, as bits.
export const STRING = 1
export const NUMBER = 2
export const BOOLEAN = 4
export const NULL = 8
export const LIST = 16
export const OBJECT = 32
export const DATE = 64
export const BIGINT = 128
/** Anything else, such as a file. */
export const OTHER = 256
export const ANY_KIND = 511

/**
 * What a JSON Schema says of one place in the data, with `$ref`, `allOf` and unions resolved into a
 * flat list of alternatives.
 */
export interface Outline {
  /** The alternatives, of which a value must fit one. Recursion makes cycles through them. */
  variants: readonly Variant[]
  /** The kinds that some variant takes. */
  kinds: number
  objects: readonly Variant[]
  lists: readonly Variant[]
}

/** One alternative of an outline. */
export interface Variant {
  /** The innermost JSON Schema that it was read from, by which recursion is recognised. */
  readonly origin: unknown
  /** The ids of the schemas that it was made from, for `HasRefused`. */
  readonly sources: readonly unknown[]
  readonly kinds: number
  /** The only values that it takes, from `const` or `enum`. */
  readonly values: readonly unknown[] | undefined
  /** Its limits on a string, a number or a list's length. */
  readonly rules: readonly ((value: unknown) => boolean)[]
  /** The schema coerces or preprocesses the value, so this describes what it makes of it. */
  readonly isPreprocessed: boolean
  /** The schema transforms the value, so its output says nothing of what it kept. */
  readonly isTransformed: boolean
  /** The schema has a fallback for a value that doesn't fit. */
  readonly hasFallback: boolean
  /** The schema reads text by its own rules, so text that isn't blank is taken to fit. */
  readonly readsText: boolean

  readonly properties: ReadonlyMap<string, Outline>
  /** The properties again, in order. Most clients send keys in this order, which saves a look-up. */
  readonly keys: readonly string[]
  readonly fields: readonly Outline[]
  readonly required: readonly string[]
  /** The keys that take only certain values. Lazy, as a recursive field is filled in later. */
  readonly choices: () => readonly (readonly [key: string, values: readonly unknown[]])[]
  readonly patterns: readonly (readonly [matches: (key: string) => boolean, Outline])[]
  /** What any other key may hold, or `undefined` where other keys are not permitted. */
  readonly rest: Outline | undefined
  /** The schema itself refuses other keys. */
  readonly isStrict: boolean
  readonly hint: Hint

  readonly firstItems: readonly Outline[]
  readonly items: Outline
}

/** The outline of a key's value, or `undefined` if the variant doesn't permit the key. */
export function fieldOf(variant: Variant, key: string): Outline | undefined {
  const named = variant.properties.get(key)
  if (named !== undefined) return named
  for (const [matches, outline] of variant.patterns) if (matches(key)) return outline
  return variant.rest
}

export function itemOf({ firstItems, items }: Variant, index: number): Outline {
  return index < firstItems.length ? (firstItems[index] as Outline) : items
}

export function outlineOf(variants: readonly Variant[]): Outline {
  return {
    variants,
    kinds: variants.reduce((kinds, variant) => kinds | variant.kinds, 0),
    objects: variants.filter(({ kinds }) => kinds & OBJECT),
    lists: variants.filter(({ kinds }) => kinds & LIST),
  }
}

/** What any of these outlines takes. */
export function joined(outlines: readonly Outline[]): Outline {
  if (outlines.length === 1) return outlines[0] as Outline
  if (outlines.includes(OPEN)) return OPEN
  return outlineOf([...new Set(outlines.flatMap(({ variants }) => variants))])
}

/** What a key may hold by any of these variants, or `undefined` if none permits it. */
export function fieldAmong(variants: readonly Variant[], key: string): Outline | undefined {
  if (variants.length === 1) return fieldOf(variants[0] as Variant, key)
  const fields = variants.flatMap((variant) => fieldOf(variant, key) ?? [])
  return fields.length === 0 ? undefined : joined(fields)
}

export function itemAmong(variants: readonly Variant[], index: number): Outline {
  if (variants.length === 1) return itemOf(variants[0] as Variant, index)
  return joined(variants.map((variant) => itemOf(variant, index)))
}

/** Takes anything, at any depth. */
export const OPEN: Outline = outlineOf([])

const UNLIMITED: Variant = {
  origin: undefined,
  sources: [],
  kinds: ANY_KIND,
  values: undefined,
  rules: [],
  isPreprocessed: false,
  isTransformed: false,
  hasFallback: false,
  readsText: false,
  properties: new Map(),
  keys: [],
  fields: [],
  required: [],
  choices: () => [],
  patterns: [],
  rest: OPEN,
  isStrict: false,
  hint: () => undefined,
  firstItems: [],
  items: OPEN,
}

Object.assign(OPEN, outlineOf([UNLIMITED]))
