import { own, put } from '../data/keys'
import { canonicalSpelling, spellingsOf } from '../data/spelling'
import { tag, tagsOf } from '../data/tags'
import type { PlainObject } from '../data/values'
import { notPermitted } from '../errors'
import type { Walk } from '../report/walk'
import {
  copyWith,
  type Entry,
  entriesOf,
  isObjectOrParams,
  objectArgument,
  objectOf,
} from './copying'
import { below, type Place } from './place'
import { type Store, storeOf } from './store'
import { copyInPlaceOf, viewOf } from './view'

/** Decides a key that both sides of a merge have. */
export type Conflict = (old: unknown, incoming: unknown, key: string) => unknown

interface MergeStyle {
  readonly deep: boolean
  readonly conflict: Conflict | undefined
}

export function merge(store: Store, other: unknown, { deep, conflict }: MergeStyle): Store {
  const { indifferentKeys } = store.settings

  const mergeObjects = (mine: unknown, theirs: unknown, place: Place, walk: Walk): PlainObject => {
    const held = entriesOf(mine, walk)
    const merged = objectOf(held)
    const incoming = respelled(entriesOf(theirs, walk), held, indifferentKeys)
    // All are decided before any is stored, as two incoming keys may spell the same held one.
    for (const entry of incoming) {
      const old = own(merged, entry[0])
      if (old !== undefined) entry[1] = decide(entry[0], old, entry[1], place, walk)
    }
    if (indifferentKeys) dropOtherSpellings(merged, incoming)
    for (const [name, value] of incoming) {
      if (value === undefined) delete merged[name]
      else put(merged, name, value)
    }
    return merged
  }

  const decide = (key: string, old: unknown, next: unknown, place: Place, walk: Walk): unknown => {
    if (deep && isObjectOrParams(old) && isObjectOrParams(next)) {
      walk.path.push(key)
      const merged = mergeObjects(old, next, below(place, key), walk)
      walk.path.pop()
      return tag(merged, tagsOf(old) & tagsOf(next))
    }
    if (conflict === undefined) return next
    const views = [old, next].map((value) => viewOf(value, place, key, store.permitted))
    const result = conflict(views[0], views[1], key)
    const origin = [old, next][views.indexOf(result)]
    return copyInPlaceOf(origin === undefined ? [old, next] : [origin], result, key, walk)
  }

  assertPermitted(other)
  return copyWith(store, (data, walk) =>
    mergeObjects(data, objectArgument(other, walk), store.place, walk),
  )
}

/** The defaults only fill in what is missing, and their keys come first. */
export function reverseMerge(store: Store, defaults: unknown): Store {
  assertPermitted(defaults)
  return copyWith(store, (data, walk) => {
    const held = entriesOf(data, walk)
    const filling = entriesOf(objectArgument(defaults, walk), walk)
    return objectOf(respelled(filling, held, store.settings.indifferentKeys).concat(held))
  })
}

/** As in Rails, which calls `to_h` on the other side. */
function assertPermitted(other: unknown): void {
  const source = storeOf(other)
  if (source?.permitted === false) throw notPermitted(source.scope.path)
}

/** The incoming entries, under the spellings that are held. */
function respelled(incoming: Entry[], held: Entry[], indifferent: boolean): Entry[] {
  if (!indifferent) return incoming
  const nameOf = spellingsOf(new Map(held), true)
  return incoming.map(([key, value]) => [nameOf(key), value])
}

/**
 * Without this, a client could keep its value through a merge by sending two spellings of a key.
 */
function dropOtherSpellings(merged: PlainObject, incoming: readonly Entry[]): void {
  const exact = new Set(incoming.map(([name]) => name))
  const folded = new Set([...exact].map(canonicalSpelling))
  for (const key of Object.keys(merged)) {
    if (!exact.has(key) && folded.has(canonicalSpelling(key))) delete merged[key]
  }
}
