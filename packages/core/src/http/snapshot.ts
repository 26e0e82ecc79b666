import { fromEntries } from '../data/keys'
import { type Branch, isBranch } from '../data/values'

/**
 * A record of some data, to tell later what the app has changed in it. Each object and list gets a
 * shallow copy of its own, so that a row is still recognised after the app has moved it.
 */
export class Snapshot {
  readonly root: unknown
  /** How many keys and values the data holds, at any depth. */
  readonly size: number = 0
  /** The copy of each object and list, parents first. */
  readonly #copies = new Map<Branch, unknown[]>()

  constructor(root: unknown) {
    this.root = root
    const pending = isBranch(root) ? [root] : []
    for (let branch = pending.pop(); branch !== undefined; branch = pending.pop()) {
      // A schema's output, or the app's own data, may contain itself.
      if (this.#copies.has(branch)) continue
      const copy = contentAsList(branch)
      this.#copies.set(branch, copy)
      this.size += copy.length
      for (const value of copy) if (isBranch(value)) pending.push(value)
    }
  }

  /** An object or a list as it was when the snapshot was taken. */
  contentOf<Kind extends Branch>(branch: Kind): Kind {
    const copy = this.#copies.get(branch) ?? contentAsList(branch)
    if (Array.isArray(branch)) return copy as Kind
    const keys = copy.slice(0, copy.length / 2) as string[]
    return fromEntries(keys.map((key, at) => [key, copy[keys.length + at]])) as Kind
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

/**
 * A list's items, or an object's keys and then its values. Unlike a spread, it takes no room for the
 * missing indexes of a sparse list, or of an object such as `{ 1000: 'a' }`.
 */
function contentAsList(branch: Branch): unknown[] {
  if (Array.isArray(branch)) return Object.values(branch)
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
