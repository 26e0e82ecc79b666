import { type Key, keyName } from '../data/keys'
import { AS_IS, type Mapping, mapTree } from '../data/map-tree'
import { spellingsOf } from '../data/spelling'
import { freeze } from '../data/tags'
import { Damaged, isPlainObject, kindOf } from '../data/values'
import { scopeWith } from '../report/scope'
import { type Walk, withWalk } from '../report/walk'
import { type Entry, entriesOf, objectOf } from './entries'
import { Store, storeOf } from './store'
import { absorbInPlaceOf, viewOf, withoutGuard } from './view'

/** A copy that holds what `make` makes of this store's data. */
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

/** A copy of an argument that must be an object or a `Params`. */
export function objectArgument(value: unknown, walk: Walk): unknown {
  if (storeOf(value) === undefined && !isPlainObject(value)) {
    throw new TypeError(`Expected a plain object or a Params, but got ${kindOf(value)}`)
  }
  return mapTree(withoutGuard(freeze(value)), walk, AS_IS)
}
