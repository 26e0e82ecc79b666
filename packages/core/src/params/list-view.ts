import { eachItem, isPlainObject, STOP } from '../data/values'
import { below, hasRoomBelow, type Place } from './place'
import { viewOf } from './view'

// A loop may read a list once for each of its items, so a read can't go through all of a long one.
const ITEMS_CHECKED = 100

/** A list that a reader has handed out, to which the program may since have added plain objects. */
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
      eachItem(items, (_, at) => void adopt(items, at, place, permitted, ITEMS_CHECKED), firstNew)
    }
    adoptFirst(items, place, permitted)
    this.#length = items.length
    this.#last = items.at(-1)
  }
}

/** An item of a list that a reader has handed out, as a reader gives it. */
export function itemOf(list: unknown[], index: number, place: Place, permitted: boolean): unknown {
  const item = list[index]
  if (!isPlainObject(item)) return item
  const view = viewOf(item, place, index, permitted)
  // The program may have frozen the list.
  Reflect.set(list, index, view)
  return view
}

/** Goes through at most `most` items, those of inner lists included, and gives how many are left. */
export function adoptFirst(
  list: unknown[],
  place: Place,
  permitted: boolean,
  most = ITEMS_CHECKED,
): number {
  let left = most
  eachItem(list, (_, index) => {
    left = adopt(list, index, place, permitted, left - 1)
    return left > 0 ? undefined : STOP
  })
  return left
}

function adopt(
  list: unknown[],
  at: number,
  place: Place,
  permitted: boolean,
  most: number,
): number {
  if (typeof list[at] !== 'object' || !hasRoomBelow(place)) return most
  const item = itemOf(list, at, place, permitted)
  return Array.isArray(item) && most > 0
    ? adoptFirst(item, below(place, at), permitted, most)
    : most
}
