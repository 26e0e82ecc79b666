import { own, put } from '../data/keys'
import { isDate } from '../data/platform'
import { type Branch, eachItem, isPlainObject, isScalar, type PlainObject } from '../data/values'

// Few results are large, and looking for repeats costs more than recording a small one twice.
const MOST_UNCHECKED = 64

/**
 * A record of some data, to tell later what the app has changed in it. Each object and list gets a
 * shallow copy of its own, so that a row is still recognised after the app has moved it. Every
 * declaration takes one, and few are ever read, so the copies stand in one list until then.
 */
export class Snapshot {
  readonly root: unknown
  /** Parents first. */
  readonly #objects: object[] = []
  /** For each object, the length of its content, and then that content. */
  readonly #contents: unknown[] = []
  #index: Map<object, unknown[]> | undefined
  #rootContent: PlainObject | undefined

  constructor(root: unknown) {
    this.root = root
    const objects = this.#objects
    const contents = this.#contents
    let seen: Set<object> | undefined
    if (isEditable(root)) objects.push(root)
    for (const object of objects) {
      const start = contents.push(0)
      const holdsData = addContent(object, contents)
      contents[start - 1] = contents.length - start
      for (let at = start; holdsData && at < contents.length; at++) {
        const value = contents[at]
        if (!isEditable(value) || seen?.has(value)) continue
        // A schema's output, or the app's own data, may contain itself.
        if (objects.push(value) > MOST_UNCHECKED) seen = seen?.add(value) ?? new Set(objects)
      }
    }
  }

  /** About how many keys and values the data holds, at any depth. */
  get size(): number {
    return this.#contents.length
  }

  get #copies(): Map<object, unknown[]> {
    if (this.#index !== undefined) return this.#index
    this.#index = new Map()
    let end = 0
    for (const object of this.#objects) {
      const start = end + 1
      end = start + (this.#contents[end] as number)
      this.#index.set(object, this.#contents.slice(start, end))
    }
    return this.#index
  }

  /** An object or a list as it was when the snapshot was taken. */
  contentOf<Kind extends Branch>(branch: Kind): Kind {
    const copy = this.#copies.get(branch) ?? contentAsList(branch)
    if (Array.isArray(branch)) return copy as Kind
    const content: PlainObject = {}
    for (let at = 0; at < copy.length; at += 2) put(content, copy[at] as string, copy[at + 1])
    return content as Kind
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
  if (typeof value !== 'object') return false
  return Array.isArray(value) || isPlainObject(value) || !isScalar(value) || isDate(value)
}

function contentAsList(object: object): unknown[] {
  const content: unknown[] = []
  addContent(object, content)
  return content
}

/**
 * Adds a list's items, or each key of an object and its value. Unlike a spread, it takes no room for
 * the missing indexes of a sparse list, or of an object such as `{ 1000: 'a' }`. False for an
 * instance of a class, whose values may lead to all that the app has loaded.
 */
function addContent(object: object, into: unknown[]): boolean {
  if (Array.isArray(object)) {
    eachItem(object, (item) => into.push(item))
    return true
  }
  for (const key in object) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes only this form free in a `for…in`
    if (Object.prototype.hasOwnProperty.call(object, key))
      into.push(key, (object as PlainObject)[key])
  }
  if (isPlainObject(object)) return true
  if (isDate(object)) into.push(object.getTime())
  else if (object instanceof URL) into.push(object.href)
  else if (object instanceof Map || object instanceof Set) {
    for (const [key, value] of object.entries()) into.push(key, value)
  }
  return false
}

export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]))
}
