import { put } from '../data/keys'
import { tag, tagsOf, untag } from '../data/tags'
import { eachItem, isBranch, type PlainObject, STOP } from '../data/values'
import { DEEPEST } from './sketch'

const MOST_VALUES = 10_000
const MOST_KEYS = 1000

/** The start of some data. A suggestion looks only at this, so its cost doesn't grow with a request. */
export class Sample {
  readonly data: unknown
  isWhole = true
  #left = MOST_VALUES

  constructor(data: unknown) {
    this.data = this.#copy(data, 0)
  }

  #copy(sent: unknown, depth: number): unknown {
    const value = untag(sent)
    this.#left--
    if (!isBranch(value)) return sent
    const copy = Array.isArray(value) ? this.#items(value, depth) : this.#fields(value, depth)
    return tag(copy, tagsOf(sent))
  }

  #items(list: readonly unknown[], depth: number): unknown[] {
    const items: unknown[] = []
    // A long list leaves half for the keys that come after it.
    const kept = Math.max(this.#left / 2, 0)
    eachItem(list, (item) =>
      this.#takes(depth < DEEPEST && this.#left > kept)
        ? items.push(this.#copy(item, depth + 1))
        : STOP,
    )
    return items
  }

  #fields(object: PlainObject, depth: number): PlainObject {
    const fields: PlainObject = {}
    for (const [at, key] of Object.keys(object).entries()) {
      if (!this.#takes(depth < DEEPEST && this.#left > 0 && at < MOST_KEYS)) break
      put(fields, key, this.#copy(object[key], depth + 1))
    }
    return fields
  }

  #takes(hasRoom: boolean): boolean {
    this.isWhole &&= hasRoom
    return hasRoom
  }
}
