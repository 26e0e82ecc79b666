import { fromEntries } from '../input/keys'
import { eachItem, isPlainObject, type PlainObject } from '../input/values'

export type Branch = PlainObject | unknown[]

// Only a schema's output or the app's own data can hold itself, so small data isn't searched for it.
const CELLS_BEFORE_CYCLE_CHECK = 20_000

// Inside `for…in`, V8 optimises this check away, which it does not do for `Object.hasOwn`.
const isOwn = Object.prototype.hasOwnProperty

export function isBranch(value: unknown): value is Branch {
  return typeof value === 'object' && (Array.isArray(value) || isPlainObject(value))
}

/** What has been changed in place since a snapshot. */
export interface Changes {
  /** For each changed object or list, one with the content that it had. */
  readonly past: ReadonlyMap<unknown, Branch>
  /** Whether there may be a change in this part of the data, at any depth. */
  reaches(value: unknown): boolean
  /** The data may hold itself. */
  readonly hasRepeats: boolean
}

/**
 * What each object and list of some data held at one moment, to tell later what the app has
 * changed in place. Every declared request pays for one, so it is a single flat list.
 */
export class Snapshot {
  readonly root: unknown
  /** For each branch: itself, its count of cells, and then its items, or its keys and values. */
  readonly #cells: unknown[] = []
  #hasRepeats = false

  constructor(root: unknown) {
    this.root = root
    if (!isBranch(root)) return
    const cells = this.#cells
    let parents: Set<unknown> | undefined
    this.#record(root)
    for (let start = 0, end = 0; start < cells.length; start = end) {
      end = this.#end(start)
      let at = start + 2
      while (at < end && !isBranch(cells[at])) at++
      if (at < end && cells.length > CELLS_BEFORE_CYCLE_CHECK) {
        parents ??= new Set()
        if (parents.has(cells[start])) {
          this.#hasRepeats = true
          continue
        }
        parents.add(cells[start])
      }
      for (; at < end; at++) if (isBranch(cells[at])) this.#record(cells[at] as Branch)
    }
  }

  get size(): number {
    return this.#cells.length
  }

  changes(): Changes {
    const cells = this.#cells
    const past = new Map<unknown, Branch>()
    const starts: number[] = []
    for (let start = 0; start < cells.length; start = this.#end(start)) {
      starts.push(start)
      if (!this.#stands(start)) past.set(cells[start], this.#rebuild(start))
    }
    const reached = new Set(past.keys())
    // Backwards, as a branch is recorded after the one that holds it.
    for (const start of past.size > 0 ? starts.reverse() : []) {
      for (let at = start + 2, end = this.#end(start); at < end; at++) {
        if (typeof cells[at] === 'object' && reached.has(cells[at])) reached.add(cells[start])
      }
    }
    const hasRepeats = this.#hasRepeats
    return {
      past,
      hasRepeats,
      reaches: (value) => (hasRepeats ? past.size > 0 : reached.has(value)),
    }
  }

  #record(branch: Branch): void {
    const cells = this.#cells
    const first = cells.push(branch, 0)
    addCells(branch, cells)
    cells[first - 1] = cells.length - first
  }

  #stands(start: number): boolean {
    const cells = this.#cells
    const now = addCells(cells[start] as Branch, [])
    if (now.length !== cells[start + 1]) return false
    for (let at = 0; at < now.length; at++) {
      if (!Object.is(now[at], cells[start + 2 + at])) return false
    }
    return true
  }

  #rebuild(start: number): Branch {
    const held = this.#cells.slice(start + 2, this.#end(start))
    if (Array.isArray(this.#cells[start])) return held
    const entries: [string, unknown][] = []
    for (let at = 0; at < held.length; at += 2) entries.push([held[at] as string, held[at + 1]])
    return fromEntries(entries)
  }

  #end(start: number): number {
    return start + 2 + (this.#cells[start + 1] as number)
  }
}

function addCells(branch: Branch, cells: unknown[]): unknown[] {
  if (!Array.isArray(branch)) {
    for (const key in branch) if (isOwn.call(branch, key)) cells.push(key, branch[key])
    return cells
  }
  let at = 0
  while (at < branch.length && branch[at] !== undefined) cells.push(branch[at++])
  // A list with a hole may claim a length in the billions.
  if (at < branch.length) eachItem(branch, (item, index) => index >= at && cells.push(item))
  return cells
}
