import { fromEntries, own } from '../data/keys'
import { isDate } from '../data/platform'
import { type Branch, isBranch, isPlainObject, isScalar, type PlainObject } from '../data/values'

/**
 * A record of some data, to tell later what the app has changed in it. Each object and list gets a
 * shallow copy of its own, so that a row is still recognised after the app has moved it.
 */
export class Snapshot {
  readonly root: unknown
  /** How many keys and values the data holds, at any depth. */
  readonly size: number = 0
  /** The copy of each object and list, parents first. */
  readonly #copies = new Map<object, unknown[]>()
  #rootContent: PlainObject | undefined

  constructor(root: unknown) {
    this.root = root
    const pending = isEditable(root) ? [root] : []
    for (let object = pending.pop(); object !== undefined; object = pending.pop()) {
      // A schema's output, or the app's own data, may contain itself.
      if (this.#copies.has(object)) continue
      const copy = contentAsList(object)
      this.#copies.set(object, copy)
      this.size += copy.length
      // An instance of a class may lead to all that the app has loaded.
      if (!isBranch(object)) continue
      for (const value of copy) if (isEditable(value)) pending.push(value)
    }
  }

  /** An object or a list as it was when the snapshot was taken. */
  contentOf<Kind extends Branch>(branch: Kind): Kind {
    const copy = this.#copies.get(branch) ?? contentAsList(branch)
    if (Array.isArray(branch)) return copy as Kind
    const keys = copy.slice(0, copy.length / 2) as string[]
    return fromEntries(keys.map((key, at) => [key, copy[keys.length + at]])) as Kind
  }

  /**
   * Whether anything has changed under these root keys, or under any. Lists that would bring the
   * items compared past `mostItems` are compared by their length alone.
   */
  hasChanged(keys?: readonly string[], mostItems = Number.POSITIVE_INFINITY): boolean {
    const { root } = this
    let pending = new Set([root])
    if (keys !== undefined && isPlainObject(root)) {
      this.#rootContent ??= this.contentOf(root)
      const before = this.#rootContent
      if (keys.some((key) => !Object.is(own(before, key), own(root, key)))) return true
      pending = new Set(keys.map((key) => own(root, key)))
    }
    let left = mostItems
    for (const object of pending) {
      const copy = this.#copies.get(object as object)
      if (copy === undefined) continue
      if (Array.isArray(object)) {
        if (copy.length > left && copy.length === object.length) continue
        left -= copy.length
      }
      if (!isSameList(contentAsList(object as object), copy)) return true
      for (const value of copy) if (typeof value === 'object') pending.add(value)
    }
    return false
  }

  /** The objects and lists that have been changed since, and all that contain one. */
  changes(): ReadonlySet<unknown> {
    const changed = new Set<unknown>()
    for (const [branch, copy] of this.#copies) {
      if (!isSameList(contentAsList(branch), copy)) changed.add(branch)
    }
    // One round, children first, finds every parent, unless a branch has several.
    for (let found = 0; changed.size > found; ) {
      found = changed.size
      for (const branch of [...this.#copies.keys()].reverse()) {
        if (this.#copies.get(branch)?.some((value) => changed.has(value))) changed.add(branch)
      }
    }
    return changed
  }
}

/** Also a `Date`, and what a schema has made, such as a `Set`. Bytes and files are never copied. */
function isEditable(value: unknown): value is object {
  return typeof value === 'object' && (!isScalar(value) || isDate(value))
}

/**
 * A list's items, or an object's keys and then its values. Unlike a spread, it takes no room for the
 * missing indexes of a sparse list, or of an object such as `{ 1000: 'a' }`.
 */
function contentAsList(object: object): unknown[] {
  if (Array.isArray(object)) return Object.values(object)
  if (!isPlainObject(object)) {
    if (isDate(object)) return [object.getTime()]
    if (object instanceof URL) return [object.href]
    if (object instanceof Map || object instanceof Set)
      return [...object.keys(), ...object.values()]
  }
  const branch = object as PlainObject
  const keys = Object.keys(branch)
  const copy = new Array<unknown>(2 * keys.length)
  for (let at = 0; at < keys.length; at++) {
    copy[at] = keys[at]
    copy[keys.length + at] = branch[keys[at] as string]
  }
  return copy
}

export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]))
}
