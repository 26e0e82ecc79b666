import { own } from '../data/keys'
import { AS_IS, mapTree } from '../data/map-tree'
import { isBytes, isDate } from '../data/platform'
import { untag } from '../data/tags'
import { isPlainObject } from '../data/values'
import type { Scope } from '../report/scope'
import type { Store } from './store'
import { named, valueIn } from './store'
import { silentWalk } from './view'

type Comparison = (a: unknown, b: unknown) => boolean

/** Compares stored data, views or plain data by content. Key order doesn't count. */
export function isSameData(
  a: unknown,
  b: unknown,
  scope: Scope,
  isSameLeaf: Comparison = isSameScalar,
): boolean {
  const walk = silentWalk(scope)
  return isSameCopy(mapTree(a, walk, AS_IS), mapTree(b, walk, AS_IS), isSameLeaf)
}

export function hasValue(store: Store, value: unknown): boolean {
  const walk = silentWalk(store.scope)
  const wanted = mapTree(value, walk, AS_IS)
  const size = sizeOf(wanted)
  const fields = named(store.data())
  return store.keys().some((name) => {
    const held = mapTree(valueIn(fields, name), walk, AS_IS)
    // Sizes first, or a large value would be traversed once for each small one.
    return sizeOf(held) === size && isSameCopy(held, wanted, isSameScalar)
  })
}

/** How many objects, lists and leaves there are in what `mapTree` has made. */
export function sizeOf(copy: unknown): number {
  const value = untag(copy)
  let size = 1
  if (Array.isArray(value)) for (const item of value) size += sizeOf(item)
  else if (isPlainObject(value)) for (const key of Object.keys(value)) size += sizeOf(value[key])
  return size
}

/** For what `mapTree` has made, which has no `Params`, hole, cycle or unsafe key. */
function isSameCopy(left: unknown, right: unknown, isSameLeaf: Comparison): boolean {
  const a = untag(left)
  const b = untag(right)
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => isSameCopy(item, b[at], isSameLeaf))
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return isSameLeaf(a, b)
  const keys = Object.keys(a)
  return (
    keys.every((key) => isSameCopy(a[key], own(b, key), isSameLeaf)) &&
    keys.length === Object.keys(b).length
  )
}

function isSameScalar(a: unknown, b: unknown): boolean {
  if (isDate(a) && isDate(b)) return Object.is(a.getTime(), b.getTime())
  if (isBytes(a) && isBytes(b))
    return a.length === b.length && a.every((byte, at) => byte === b[at])
  return a === b || Object.is(a, b)
}
