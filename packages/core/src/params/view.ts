import { tooDeep } from '../errors/malformed'
import { AS_IS, mapTree } from '../input/map-tree'
import { contentsOf, freeze, tag, tagsOf, UNFILTERED, untag } from '../input/tagged'
import { eachItem, isAbsent, isPlainObject, itemsOf } from '../input/values'
import type { Scope } from '../report/scope'
import type { Walk } from '../report/walk'
import { Params } from './params'
import { Store } from './store'

export function scopeAt(scope: Scope, step: string | number): Scope {
  return { ...scope, path: [...scope.path, step], origins: undefined }
}

/** Stored data as readers give it: an object as a `Params`, a list as a fresh list. */
export function viewOf(stored: unknown, scope: Scope, permitted: boolean): unknown {
  const frozen = freeze(stored)
  const value = untag(frozen)
  if (!isPlainObject(value) && !Array.isArray(value)) return isAbsent(value) ? undefined : value
  assertWithinDepth(scope)
  if (!Array.isArray(value)) return new Params(new Store(frozen, scope, permitted))
  const items: unknown[] = []
  eachItem(value, (item, index) => {
    const view = viewOf(tag(item, tagsOf(frozen)), scopeAt(scope, index), permitted)
    if (view !== undefined) items.push(view)
  })
  return items
}

/** An item of a list that `viewOf` made. A plain object pushed onto it since becomes a `Params`. */
export function itemOf(list: unknown[], index: number, scope: Scope, permitted: boolean): unknown {
  if (isPlainObject(list[index]))
    list[index] = viewOf(list[index], scopeAt(scope, index), permitted)
  return list[index]
}

/** The data that a view now stands for, with whatever was changed through it. */
export function dataOf(view: unknown, scope: Scope): unknown {
  if (!Array.isArray(view)) return freeze(view)
  assertWithinDepth(scope)
  const inner = scopeAt(scope, 0)
  return itemsOf(view).map((item) => dataOf(item, inner))
}

function assertWithinDepth({ path, settings }: Scope): void {
  if (path.length >= settings.limits.depth) throw tooDeep(path, settings.limits.depth)
}

/** Copies a value that the program supplied, so that it shares nothing with the caller. */
export function absorb(value: unknown, key: string, walk: Walk): unknown {
  walk.path.push(key)
  const copy = mapTree(value, walk, AS_IS)
  walk.path.pop()
  return copy
}

/** What a callback made of a value stays text, or unfiltered, if that value was. */
export function absorbInPlaceOf(tags: number, value: unknown, key: string, walk: Walk): unknown {
  const copy = absorb(value, key, walk)
  if (copy === undefined || contentsOf(value) !== undefined) return copy
  return tag(copy, tags)
}

export function withoutGuard(data: unknown): unknown {
  return tag(untag(data), tagsOf(data) & ~UNFILTERED)
}
