import { isUnsafe, put, withNamedSymbols } from '../data/keys'
import { DECODED, tag, tagsOf, untag } from '../data/tags'
import { isAbsent, type PlainObject } from '../data/values'

/**
 * One level of a store's data, which may be tagged: the object that it was given, or, from its
 * first change on, a map of its own. Unsafe keys stay in it for a filter to report.
 */
export type Fields = unknown

type Table = PlainObject | Map<string, unknown>

export function isOwned(fields: Fields): boolean {
  return untag(fields) instanceof Map
}

export function named(fields: Fields): Fields {
  const object = untag(fields) as PlainObject
  const renamed = isOwned(fields) ? object : withNamedSymbols(object)
  return renamed === object ? fields : tag(renamed, tagsOf(fields))
}

export function namesIn(fields: Fields): string[] {
  const table = untag(fields) as Table
  return table instanceof Map ? [...table.keys()] : Object.keys(table)
}

/** The value under exactly this name, carrying the tags of the whole. */
export function valueIn(fields: Fields, name: string): unknown {
  const value = bare(fields, name)
  return value === undefined ? undefined : tag(value, tagsOf(fields))
}

/** Whether readers see something under exactly this name. */
export function isShown(fields: Fields, name: string): boolean {
  const value = bare(fields, name)
  return !isAbsent(untag(value)) && !isUnsafe(name, value)
}

function bare(fields: Fields, name: string): unknown {
  const table = untag(fields) as Table
  if (table instanceof Map) return table.get(name)
  return Object.prototype.propertyIsEnumerable.call(table, name) ? table[name] : undefined
}

/** The fields with one value set, or removed if it is `undefined`. A given object is not changed. */
export function written(fields: Fields, name: string, value: unknown): Fields {
  const owned = isOwned(fields) ? fields : copyInto(new Map(), fields, (held) => held)
  const table = untag(owned) as Map<string, unknown>
  if (value === undefined) table.delete(name)
  else table.set(name, value)
  return owned
}

/** Fills an empty table with what `change` makes of each value, and gives it as fields. */
export function copyInto(
  table: Table,
  fields: Fields,
  change: (value: unknown, name: string) => unknown,
): Fields {
  for (const name of namesIn(fields)) {
    const value = valueIn(fields, name)
    const changed = value === undefined ? undefined : change(value, name)
    if (changed === undefined) continue
    if (table instanceof Map) table.set(name, changed)
    else put(table, name, changed)
  }
  // The other tags have moved onto the values, so that they don't reach what the program adds.
  return tag(table, tagsOf(fields) & DECODED)
}
