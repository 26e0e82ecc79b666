import { notPermitted } from '../errors/programmer-errors'
import { type Key, keyName } from '../input/keys'
import { AS_IS, type Mapping, mapTree } from '../input/map-tree'
import { fold, spellingsOf } from '../input/spelling'
import { freeze, tag, tagsOf } from '../input/tagged'
import { Damaged, isPlainObject, kindOf } from '../input/values'
import { scopeWith } from '../report/scope'
import { type Walk, withWalk } from '../report/walk'
import { type Entry, entriesOf, isBranch, objectOf } from './entries'
import { below, type Place } from './place'
import { Store, storeOf } from './store'
import type { Conflict } from './types'
import { absorbInPlaceOf, viewOf, withoutGuard } from './view'

/** A copy whose entries are what `change` makes of this store's. */
export function copyEntries(
  store: Store,
  change: (entries: Entry[], walk: Walk) => Iterable<Entry>,
): Store {
  const data = withWalk(store.scope, (walk) =>
    objectOf(change(entriesOf(store.data(), walk), walk)),
  )
  return new Store(data, store.place, store.permitted)
}

export function copyTree(store: Store, mapping: Partial<Mapping>): Store {
  const data = withWalk(store.scope, (walk) =>
    mapTree(store.data(), walk, { ...AS_IS, ...mapping }),
  )
  return new Store(data, store.place, store.permitted)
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
      return [key, absorbInPlaceOf([value], result, key, walk)]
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
      if (value instanceof Damaged) return value
      const key = walk.path.findLast((step) => typeof step === 'string') as string
      return mapTree(transform(value, key), walk, AS_IS)
    },
  })
}

/** A view for a callback. Changing it changes no store. */
function detached({ place, permitted }: Store, [key, value]: Entry): unknown {
  return viewOf(value, place, key, permitted)
}

interface MergeStyle {
  readonly deep: boolean
  /** The other side only fills in what is missing, and its keys come first. */
  readonly reverse: boolean
  readonly conflict: Conflict | undefined
}

export function merge(
  store: Store,
  other: unknown,
  { deep, reverse, conflict }: MergeStyle,
): Store {
  const mergeEntries = (
    mine: Entry[],
    theirs: Entry[],
    place: Place,
    walk: Walk,
  ): Map<string, unknown> => {
    const held = new Map(mine)
    const { indifferentKeys } = store.settings
    const nameOf = spellingsOf(held, indifferentKeys)
    const merged = new Map(reverse ? [] : mine)
    if (indifferentKeys)
      dropOtherSpellings(
        merged,
        theirs.map(([key]) => nameOf(key)),
      )
    for (const [key, value] of theirs) {
      const name = nameOf(key)
      merged.set(name, held.has(name) ? decide(name, held.get(name), value, place, walk) : value)
    }
    if (reverse) for (const [key, value] of mine) merged.set(key, value)
    return merged
  }

  const decide = (
    key: string,
    old: unknown,
    incoming: unknown,
    place: Place,
    walk: Walk,
  ): unknown => {
    if (deep && isBranch(old) && isBranch(incoming)) {
      walk.path.push(key)
      const merged = mergeEntries(
        entriesOf(old, walk),
        entriesOf(incoming, walk),
        below(place, key),
        walk,
      )
      walk.path.pop()
      return tag(objectOf(merged), tagsOf(old) & tagsOf(incoming))
    }
    if (conflict === undefined) return incoming
    const views = [old, incoming].map((value) => viewOf(value, place, key, store.permitted))
    const result = conflict(views[0], views[1], key)
    const origin = [old, incoming][views.indexOf(result)]
    return absorbInPlaceOf(origin === undefined ? [old, incoming] : [origin], result, key, walk)
  }

  // As in Rails, which calls `to_h` on the other side.
  const source = storeOf(other)
  if (source?.permitted === false) throw notPermitted(source.scope.path)
  return copyEntries(store, (mine, walk) =>
    mergeEntries(mine, entriesOf(objectArgument(other, walk), walk), store.place, walk),
  )
}

/** Or a client could send two spellings of a key, and have the second outlive the merge. */
function dropOtherSpellings(entries: Map<string, unknown>, names: readonly string[]): void {
  const exact = new Set(names)
  const folded = new Set(names.map(fold))
  for (const key of entries.keys()) {
    if (!exact.has(key) && folded.has(fold(key))) entries.delete(key)
  }
}

/** A copy of an argument that must be an object or a `Params`. */
export function objectArgument(value: unknown, walk: Walk): unknown {
  if (storeOf(value) === undefined && !isPlainObject(value)) {
    throw new TypeError(`Expected a plain object or a Params, but got ${kindOf(value)}`)
  }
  return mapTree(withoutGuard(freeze(value)), walk, AS_IS)
}
