import { type Key, keyName, put, safeEntries, withNamedSymbols } from '../data/keys'
import { freeze, tag, tagsOf, untag } from '../data/tags'
import { isPlainObject, kindOf, type PlainObject } from '../data/values'
import type { Walk } from '../report/walk'
import type { KeyTransform, Rename } from './types'

// The functions of this folder treat data as immutable, so copies may share what they leave alone.

export type Entry = [key: string, value: unknown]

export function isBranch(value: unknown): boolean {
  return isPlainObject(untag(freeze(value)))
}

/** The safe entries of an object, each carrying the object's tags. */
export function entriesOf(branch: unknown, walk: Walk): Entry[] {
  walk.descend()
  const frozen = freeze(branch)
  const entries = safeEntries(withNamedSymbols(untag(frozen) as PlainObject), walk)
  return entries.map(([key, value]) => [key, tag(freeze(value), tagsOf(frozen))])
}

export function objectOf(entries: Iterable<Entry>): PlainObject {
  const object: PlainObject = {}
  for (const [key, value] of entries) if (value !== undefined) put(object, key, value)
  return object
}

export function sortEntries(entries: Entry[]): Entry[] {
  // By code unit, as a stored string must not depend on the locale.
  return entries.sort(([a], [b]) => (a < b ? -1 : 1))
}

/** Of two keys that get the same name the later wins, as in Rails, and the other is reported. */
export function renameEntries(entries: Entry[], rename: Rename, walk: Walk): Entry[] {
  const renamed = new Map<string, Entry>()
  for (const entry of entries) {
    const name = keyName(rename(entry[0]))
    const loser = renamed.get(name)
    if (loser) walk.dropKey(loser[0], 'is not permitted: another key was renamed to the same name')
    renamed.set(name, entry)
  }
  return [...renamed].map(([name, [, value]]) => [name, value])
}

/** `otherwise` serves the keys that a mapping lacks. */
export function renamer(transform: KeyTransform, otherwise: Rename | undefined): Rename {
  if (typeof transform === 'function') {
    if (otherwise) throw new TypeError('Only a mapping of keys can be followed by a function')
    return (key) => transform(key)
  }
  if (typeof transform !== 'object' || transform === null) {
    throw new TypeError(`Expected a function or a mapping of keys, but got ${kindOf(transform)}`)
  }
  const pairs: [Key, Key][] = isPlainObject(transform)
    ? Reflect.ownKeys(transform).map((key) => [key, (transform as Record<Key, Key>)[key] as Key])
    : [...(transform as ReadonlyMap<Key, Key>)]
  const names = new Map(pairs.map(([from, to]) => [keyName(from), to]))
  return (key) => names.get(key) ?? (otherwise ? otherwise(key) : key)
}
