import type { Scope } from '../report/scope'

/** The value came as text, so filters convert it and decide what is a list. */
export const TEXT = 1
/** The value came from an unpermitted `Params`, and must not leave through a permitted one. */
export const UNFILTERED = 2
/** The value is the list of segments that a wildcard route matched. A scalar filter joins them. */
export const SEGMENTS = 4
/** The value was decoded from JSON, so it isn't treated as text, even inside a form. */
export const DECODED = 8

/** Whether a value with these tags is text, given whether its parent is. */
export function isText(tags: number, inText: boolean): boolean {
  return (tags & DECODED) === 0 && (inText || (tags & TEXT) !== 0)
}

/**
 * A value with tags, which also apply to all that is inside it. Tags travel with data through
 * copies and merges.
 */
class Tagged {
  readonly value: unknown
  readonly tags: number

  constructor(value: unknown, tags: number) {
    this.value = value
    this.tags = tags
  }
}

export function tag(value: unknown, tags: number): unknown {
  if (tags === 0) return value
  return value instanceof Tagged
    ? new Tagged(value.value, value.tags | tags)
    : new Tagged(value, tags)
}

export function untag(value: unknown): unknown {
  return value instanceof Tagged ? value.value : value
}

export function tagsOf(value: unknown): number {
  return value instanceof Tagged ? value.tags : 0
}

/** What a `Params` shows of itself to the modules that can't import it. */
export interface Contents {
  readonly scope: Scope
  /** The current data, tagged `UNFILTERED` unless permitted. Later changes don't affect it. */
  snapshot(): unknown
}

export const CONTENTS = Symbol('contents')

export function contentsOf(value: unknown): Contents | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  return (value as { [CONTENTS]?: Contents })[CONTENTS]
}

/** Turns a `Params` into its tagged data, and leaves any other value alone. */
export function unwrapParams(value: unknown): unknown {
  const contents = contentsOf(untag(value))
  return contents === undefined ? value : tag(contents.snapshot(), tagsOf(value))
}

// In text, `a[]=1&a[]=2` and `a=1&a=2` give the same data, but only the second can be a scalar.
// The difference is kept in a WeakSet, so that the lists stay plain arrays.
const bracketed = new WeakSet<readonly unknown[]>()

export function markBracketed<List extends readonly unknown[]>(list: List): List {
  bracketed.add(list)
  return list
}

/** Whether a `[]` or an index made this list, rather than a name that was sent several times. */
export function isBracketed(list: readonly unknown[]): boolean {
  return bracketed.has(list)
}

/** Marks `copy` as bracketed if `original` is, and returns it. */
export function keepBrackets(original: readonly unknown[], copy: unknown[]): unknown[] {
  return bracketed.has(original) ? markBracketed(copy) : copy
}
