import { type Key, keyName, put, safeEntries, withNamedSymbols } from '../data/keys'
import { AS_IS, type Mapping, mapTree } from '../data/map-tree'
import { spellingsOf } from '../data/spelling'
import { tag, tagsOf, untag, unwrapParams } from '../data/tags'
import { isPlainObject, kindOf, type PlainObject, Undecodable } from '../data/values'
import { scopeWith } from '../report/scope'
import { type Walk, withWalk } from '../report/walk'
import { Store, storeOf } from './store'
import { copyInPlaceOf, viewOf, withoutUnfilteredTag } from './view'

// Stored data is never changed in place, so a copy may share the parts that it leaves alone.

/** A new store with the data that `make` returns. */
export function copyWith(store: Store, make: (data: unknown, walk: Walk) => unknown): Store {
  const data = withWalk(store.scope, (walk) => make(store.data(), walk))
  return new Store(data, store.place, store.permitted)
}

export function copyEntries(
  store: Store,
  change: (entries: Entry[], walk: Walk) => Iterable<Entry>,
): Store {
  return copyWith(store, (data, walk) => objectOf(change(entriesOf(data, walk), walk)))
}

export function copyTree(store: Store, mapping: Partial<Mapping>): Store {
  return copyWith(store, (data, walk) => mapTree(data, walk, { ...AS_IS, ...mapping }))
}

export function withOptions(store: Store, options: unknown): Store {
  const scope = scopeWith(options, store.scope)
  const copy = new Store(store.data(), scope, store.permitted)
  if (scope.settings.permitAll === store.settings.permitAll) return copy
  if (scope.settings.permitAll) copy.permitAll()
  else copy.permitted = false
  return copy
}

export function slice(store: Store, keys: readonly Key[]): Store {
  return copyEntries(store, (entries) => {
    const held = new Map(entries)
    const nameOf = spellingsOf(held, store.settings.indifferentKeys)
    return keys.map((key) => nameOf(keyName(key))).map((name) => [name, held.get(name)])
  })
}

export function except(store: Store, keys: readonly Key[]): Store {
  const names = new Set(keys.flatMap((key) => store.spellings(key)))
  return copyEntries(store, (entries) => entries.filter(([key]) => !names.has(key)))
}

export function select(store: Store, test: (view: unknown, key: string) => unknown): Store {
  return copyEntries(store, (entries) =>
    entries.filter((entry) => test(detached(store, entry), entry[0])),
  )
}

export function without(store: Store, isUnwanted: (stored: unknown) => boolean): Store {
  return copyEntries(store, (entries) => entries.filter(([, value]) => !isUnwanted(value)))
}

export function transformValues(
  store: Store,
  transform: (view: unknown, key: string) => unknown,
): Store {
  return copyEntries(store, (entries, walk) =>
    entries.map(([key, value]) => {
      const result = transform(detached(store, [key, value]), key)
      return [key, copyInPlaceOf([value], result, key, walk)]
    }),
  )
}

export function deepTransformValues(
  store: Store,
  transform: (value: unknown, key: string) => unknown,
): Store {
  return copyTree(store, {
    leaf: (value, walk) => {
      // Left for a filter, which refuses it only if it is declared.
      if (value instanceof Undecodable) return value
      const key = walk.path.findLast((step) => typeof step === 'string') as string
      return mapTree(transform(value, key), walk, AS_IS)
    },
  })
}

/** A view for a callback. Changing it changes no store. */
function detached({ place, permitted }: Store, [key, value]: Entry): unknown {
  return viewOf(value, place, key, permitted)
}

/** A copy of an argument that must be an object or a `Params`. */
export function objectArgument(value: unknown, walk: Walk): unknown {
  if (storeOf(value) === undefined && !isPlainObject(value)) {
    throw new TypeError(`Expected a plain object or a Params, but got ${kindOf(value)}`)
  }
  return mapTree(withoutUnfilteredTag(unwrapParams(value)), walk, AS_IS)
}

export type Entry = [key: string, value: unknown]

export function isObjectOrParams(value: unknown): boolean {
  return isPlainObject(untag(unwrapParams(value)))
}

/** The safe entries of an object, each carrying the object's tags. */
export function entriesOf(branch: unknown, walk: Walk): Entry[] {
  walk.descend()
  const unwrapped = unwrapParams(branch)
  const entries = safeEntries(withNamedSymbols(untag(unwrapped) as PlainObject), walk)
  return entries.map(([key, value]) => [key, tag(unwrapParams(value), tagsOf(unwrapped))])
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

export type Rename = (key: string) => Key

export type KeyMapping = Readonly<Record<string, Key>> | ReadonlyMap<Key, Key>

/** A function from old key to new, or a mapping that leaves the keys it lacks alone. */
export type KeyTransform = Rename | KeyMapping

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
