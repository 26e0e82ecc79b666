import { AS_IS, mapTree } from '../data/map-tree'
import { contentsOf, copyOf, freeze, tag, tagsOf, UNFILTERED, untag } from '../data/tags'
import { Damaged, eachItem, isAbsent, isPlainObject } from '../data/values'
import { malformedAt } from '../errors'
import type { Scope } from '../report/scope'
import { Walk } from '../report/walk'
import { Params } from './params'
import { assertRoomBelow, below, type Place, pathOf, type Step } from './place'
import { Store } from './store'

/** Stored data as readers give it: an object as a `Params`, a list as a fresh list. */
export function viewOf(stored: unknown, parent: Place, step: Step, permitted: boolean): unknown {
  const frozen = freeze(stored)
  const value = untag(frozen)
  if (value instanceof Damaged) throw malformedAt(pathOf(below(parent, step)), value.cause)
  if (!isPlainObject(value) && !Array.isArray(value)) return isAbsent(value) ? undefined : value
  assertRoomBelow(parent, step)
  if (!Array.isArray(value)) return new Params(new Store(frozen, parent, permitted, step))
  const place = below(parent, step)
  const tags = tagsOf(frozen)
  return mapItems(value, (item, index) => viewOf(tag(item, tags), place, index, permitted))
}

/** The data that a view stands for, with whatever was changed through it. */
export function dataOf(view: unknown, parent: Place, step: Step): unknown {
  if (!Array.isArray(view)) return freeze(view)
  assertRoomBelow(parent, step)
  const place = below(parent, step)
  return mapItems(view, (item, index) => dataOf(item, place, index))
}

/** A copy without holes, and without the items for which `convert` gives `undefined`. */
function mapItems(list: unknown[], convert: (item: unknown, index: number) => unknown): unknown[] {
  const items: unknown[] = []
  eachItem(list, (item, index) => {
    const converted = typeof item === 'object' || isAbsent(item) ? convert(item, index) : item
    if (converted !== undefined) items.push(converted)
  })
  // Pushing leaves room for 16 more, which would triple the size of a body of short lists.
  return copyOf(list, items.slice())
}

/** Copies a value that the program supplied, so that it shares nothing with the caller. */
export function absorb(value: unknown, key: string, walk: Walk): unknown {
  walk.path.push(key)
  const copy = mapTree(value, walk, AS_IS)
  walk.path.pop()
  return copy
}

/** What a callback made of a value stays text, or unfiltered, or a `[]` list, if that value was. */
export function absorbInPlaceOf(
  originals: readonly unknown[],
  value: unknown,
  key: string,
  walk: Walk,
): unknown {
  const copy = absorb(value, key, walk)
  if (copy === undefined || contentsOf(value) !== undefined) return copy
  let tags = 0
  for (const original of originals) {
    tags |= tagsOf(original)
    const list = untag(original)
    if (Array.isArray(list) && Array.isArray(copy)) copyOf(list, copy)
  }
  return tag(copy, tags)
}

export function withoutGuard(data: unknown): unknown {
  return tag(untag(data), tagsOf(data) & ~UNFILTERED)
}

/** For a walk that lets no data out, and whose findings are therefore nobody's loss. */
export function unheardWalk(scope: Scope): Walk {
  return new Walk({ ...scope, settings: { ...scope.settings, onUnpermitted: 'ignore' } })
}
