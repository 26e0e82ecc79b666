import { tooDeep } from '../errors/malformed'
import { AS_IS, mapTree } from '../input/map-tree'
import { contentsOf, freeze, tag, tagsOf, UNFILTERED, untag } from '../input/tagged'
import { eachItem, isAbsent, isPlainObject, itemsOf } from '../input/values'
import type { Scope } from '../report/scope'
import type { Trail } from '../report/trail'
import { Params } from './params'
import { Store } from './store'

export function scopeAt(scope: Scope, step: string | number): Scope {
  return { ...scope, path: [...scope.path, step], merged: undefined }
}

/** Stored data as readers give it: an object as a `Params`, a list as a fresh list. */
export function viewOf(stored: unknown, scope: Scope, permitted: boolean): unknown {
  const frozen = freeze(stored)
  const value = untag(frozen)
  if (isPlainObject(value)) return new Params(new Store(frozen, scope, permitted))
  if (!Array.isArray(value)) return isAbsent(value) ? undefined : value
  const { depth } = scope.settings.limits
  if (scope.path.length >= depth) throw tooDeep(scope.path, depth)
  const items: unknown[] = []
  eachItem(value, (item, index) => {
    const view = viewOf(tag(item, tagsOf(frozen)), scopeAt(scope, index), permitted)
    if (view !== undefined) items.push(view)
  })
  return items
}

/** The data that a view now stands for, with whatever was changed through it. */
export function dataOf(view: unknown): unknown {
  return Array.isArray(view) ? itemsOf(view).map(dataOf) : freeze(view)
}

/** Copies a value that the program supplied, so that it shares nothing with the caller. */
export function absorb(value: unknown, key: string, trail: Trail): unknown {
  trail.path.push(key)
  const copy = mapTree(value, trail, AS_IS)
  trail.path.pop()
  return copy
}

/** What a callback made of a value stays text, or unfiltered, if that value was. */
export function absorbInPlaceOf(tags: number, value: unknown, key: string, trail: Trail): unknown {
  const copy = absorb(value, key, trail)
  if (copy === undefined || contentsOf(value) !== undefined) return copy
  return tag(copy, tags)
}

export function withoutGuard(data: unknown): unknown {
  return tag(untag(data), tagsOf(data) & ~UNFILTERED)
}
