import { malformedAt, notPermitted } from '../errors'
import type { Walk } from '../report/walk'
import { isUnsafe, put, safeEntries, withNamedSymbols } from './keys'
import { keepBrackets, tag, tagsOf, UNFILTERED, untag, unwrapParams } from './tags'
import { eachItem, isAbsent, isPlainObject, type PlainObject, Undecodable } from './values'

export interface Mapping {
  /** The tags that the copy keeps; 0 gives plain data. */
  readonly keep: number
  /** Passes an `Undecodable` value to `leaf`, where it would otherwise throw. */
  readonly allowsUndecodable: boolean
  /** Refuses anything that came from an unpermitted `Params`. */
  readonly guarded: boolean
  /** Replaces each value that is neither an object nor a list; `undefined` leaves it out. */
  readonly leaf: (value: unknown, walk: Walk) => unknown
  /** Renames or reorders the entries of each object. */
  readonly entries: (entries: [string, unknown][], walk: Walk) => [string, unknown][]
}

export const AS_PLAIN: Mapping = {
  keep: 0,
  allowsUndecodable: false,
  guarded: false,
  leaf: (value) => value,
  entries: (entries) => entries,
}

export const AS_IS: Mapping = { ...AS_PLAIN, keep: ~0, allowsUndecodable: true }

/**
 * A deep copy that drops unsafe keys and obeys the depth limit. All deep copies of input use it.
 */
export function mapTree(source: unknown, walk: Walk, mapping: Mapping): unknown {
  const unwrapped = unwrapParams(source)
  const tags = tagsOf(unwrapped)
  const value = untag(unwrapped)
  if (mapping.guarded && tags & UNFILTERED) throw notPermitted(walk.path)
  if (isAbsent(value)) return undefined
  if (value instanceof Undecodable && !mapping.allowsUndecodable)
    throw malformedAt(walk.path, value.cause)
  let copy: unknown
  if (Array.isArray(value)) copy = mapList(value, walk, mapping)
  else if (isPlainObject(value)) copy = mapObject(value, walk, mapping)
  else copy = mapping.leaf(value, walk)
  return copy === undefined ? undefined : tag(copy, tags & mapping.keep)
}

function mapList(list: readonly unknown[], walk: Walk, mapping: Mapping): unknown[] {
  walk.descend()
  const copy: unknown[] = []
  eachItem(list, (item, index) => {
    walk.path.push(index)
    const mapped = mapTree(item, walk, mapping)
    walk.path.pop()
    if (mapped !== undefined) copy.push(mapped)
  })
  // Pushing leaves room for 16 more items, which would triple the memory of many short lists.
  return keepBrackets(list, copy.slice())
}

function mapObject(object: PlainObject, walk: Walk, mapping: Mapping): PlainObject {
  walk.descend()
  const copy: PlainObject = {}
  for (const [key, value] of mapping.entries(safeEntries(withNamedSymbols(object), walk), walk)) {
    walk.path.push(key)
    const mapped = mapTree(value, walk, mapping)
    // Checked again, because the mapping may have renamed a key into an unsafe one.
    if (isUnsafe(key, mapped)) walk.drop()
    else if (mapped !== undefined) put(copy, key, mapped)
    walk.path.pop()
  }
  return copy
}
