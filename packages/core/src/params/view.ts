import { AS_IS, mapTree } from '../data/map-tree'
import {
  contentsOf,
  keepBrackets,
  tag,
  tagsOf,
  UNFILTERED,
  untag,
  unwrapParams,
} from '../data/tags'
import { UploadedFile } from '../data/uploaded-file'
import { eachItem, isAbsent, isPlainObject, STOP, Undecodable } from '../data/values'
import { malformedAt } from '../errors'
import type { Scope } from '../report/scope'
import { Walk } from '../report/walk'
import {
  assertRoomBelow,
  below,
  hasRoomBelow,
  type Place,
  pathOf,
  type Step,
  scopeOf,
} from './place'
import { Store } from './store'

let ObjectView: new (store: Store) => object

/** `Params` imports this whole folder, so it names itself here instead of being imported. */
export function viewObjectsAs(view: typeof ObjectView): void {
  ObjectView = view
}

/** A view is what `get` and its like return: an object as a `Params`, a list as a fresh list. */
export function viewOf(stored: unknown, parent: Place, step: Step, permitted: boolean): unknown {
  const unwrapped = unwrapParams(stored)
  const value = untag(unwrapped)
  if (value instanceof Undecodable) throw malformedAt(pathOf(below(parent, step)), value.cause)
  if (value instanceof UploadedFile) scopeOf(parent).request?.revealed(value)
  if (!isPlainObject(value) && !Array.isArray(value)) return isAbsent(value) ? undefined : value
  assertRoomBelow(parent, step)
  if (!Array.isArray(value)) return new ObjectView(new Store(unwrapped, parent, permitted, step))
  const place = below(parent, step)
  const tags = tagsOf(unwrapped)
  return mapItems(value, (item, index) => viewOf(tag(item, tags), place, index, permitted))
}

/** The data that a view stands for, with whatever was changed through it. */
export function dataOf(view: unknown, parent: Place, step: Step): unknown {
  if (!Array.isArray(view)) return unwrapParams(view)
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
  return keepBrackets(list, items.slice())
}

/** Copies a value that the program supplied, so that it shares nothing with the caller. */
export function copyIn(value: unknown, key: string, walk: Walk): unknown {
  walk.path.push(key)
  const copy = mapTree(value, walk, AS_IS)
  walk.path.pop()
  return copy
}

/** Copies a callback's result, and gives it the tags of the values that it replaces. */
export function copyInPlaceOf(
  originals: readonly unknown[],
  value: unknown,
  key: string,
  walk: Walk,
): unknown {
  const copy = copyIn(value, key, walk)
  if (copy === undefined || contentsOf(value) !== undefined) return copy
  let tags = 0
  for (const original of originals) {
    tags |= tagsOf(original)
    const list = untag(original)
    if (Array.isArray(list) && Array.isArray(copy)) keepBrackets(list, copy)
  }
  return tag(copy, tags)
}

export function withoutUnfilteredTag(data: unknown): unknown {
  return tag(untag(data), tagsOf(data) & ~UNFILTERED)
}

/** A walk that reports nothing, for comparing or showing data, where no key is really lost. */
export function silentWalk(scope: Scope): Walk {
  return new Walk({ ...scope, settings: { ...scope.settings, onUnpermitted: 'ignore' } })
}

// A loop may call `get('list')` once for each item. Checking every item each time would be
// quadratic.
const ITEMS_CHECKED = 100

/** A list that `get` has returned. The app may have pushed plain objects onto it since. */
export class ListView {
  readonly items: unknown[]
  #length: number
  #last: unknown

  constructor(items: unknown[]) {
    this.items = items
    this.#length = items.length
    this.#last = items.at(-1)
  }

  /** Makes a `Params` of each plain object among the first items and the added ones. */
  refresh(place: Place, permitted: boolean): void {
    const { items } = this
    const wasAppended = items[this.#length - 1] === this.#last
    const firstNew = wasAppended ? this.#length : 0
    if (items.length > this.#length) {
      eachItem(
        items,
        (_, at) => void wrapItem(items, at, place, permitted, ITEMS_CHECKED),
        firstNew,
      )
    }
    wrapFirstItems(items, place, permitted)
    this.#length = items.length
    this.#last = items.at(-1)
  }
}

/** An item of such a list. A plain object is replaced with a `Params` first. */
export function itemOf(list: unknown[], index: number, place: Place, permitted: boolean): unknown {
  const item = list[index]
  if (!isPlainObject(item)) return item
  const view = viewOf(item, place, index, permitted)
  // The program may have frozen the list.
  Reflect.set(list, index, view)
  return view
}

/**
 * Does that for the first `most` items, counting those of inner lists. Returns the unused count.
 */
export function wrapFirstItems(
  list: unknown[],
  place: Place,
  permitted: boolean,
  most = ITEMS_CHECKED,
): number {
  let left = most
  eachItem(list, (_, index) => {
    left = wrapItem(list, index, place, permitted, left - 1)
    return left > 0 ? undefined : STOP
  })
  return left
}

function wrapItem(
  list: unknown[],
  at: number,
  place: Place,
  permitted: boolean,
  most: number,
): number {
  if (typeof list[at] !== 'object' || !hasRoomBelow(place)) return most
  const item = itemOf(list, at, place, permitted)
  return Array.isArray(item) && most > 0
    ? wrapFirstItems(item, below(place, at), permitted, most)
    : most
}
