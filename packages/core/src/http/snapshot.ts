import { fromEntries } from '../data/keys'
import { type Branch, eachItem, isBranch } from '../data/values'

// Only a schema's output or the app's own data can hold itself, so small data isn't searched for it.
const CELLS_BEFORE_CYCLE_CHECK = 20_000
const USUAL_CELLS = 48

// Inside `for…in`, V8 optimises this check away, which it does not do for `Object.hasOwn`.
const isOwn = Object.prototype.hasOwnProperty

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
 * changed in place. A request may pay for one that nobody reads, so it is a single flat list.
 */
export class Snapshot {
  readonly root: unknown
  readonly size: number
  /** For each branch: itself, its count of cells, and then its items, or its keys and values. */
  // With room for a usual result, as growing a list costs more than filling it.
  readonly #cells: unknown[] = new Array(USUAL_CELLS)
  #hasRepeats = false

  constructor(root: unknown) {
    this.root = root
    this.size = this.#record(root)
  }

  changes(): Changes {
    const cells = this.#cells
    const past = new Map<unknown, Branch>()
    const starts: number[] = []
    for (let start = 0; start < this.size; start = this.#end(start)) {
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

  #record(root: unknown): number {
    const cells = this.#cells
    // It grows as it is read, so a branch is recorded after the one that holds it.
    const queue: Branch[] = isBranch(root) ? [root] : []
    let parents: Set<unknown> | undefined
    let end = 0
    for (let next = 0; next < queue.length; next++) {
      const branch = queue[next] as Branch
      const queued = queue.length
      end = writeBranch(branch, branch, cells, end, queue)
      if (end <= CELLS_BEFORE_CYCLE_CHECK || queue.length === queued) continue
      parents ??= new Set()
      if (parents.has(branch)) {
        this.#hasRepeats = true
        queue.length = queued
      }
      parents.add(branch)
    }
    return end
  }

  #stands(start: number): boolean {
    const cells = this.#cells
    const now: unknown[] = []
    writeCells(cells[start] as Branch, now, 0, [])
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

function writeBranch(
  branch: Branch,
  held: Branch,
  cells: unknown[],
  start: number,
  queue: Branch[],
): number {
  cells[start] = branch
  cells[start + 1] = 0
  const end = writeCells(held, cells, start + 2, queue)
  cells[start + 1] = end - start - 2
  return end
}

/** Writes a branch's content from `start` on, queues the branches in it, and gives the end. */
function writeCells(branch: Branch, cells: unknown[], start: number, queue: Branch[]): number {
  let end = start
  if (!Array.isArray(branch)) {
    for (const key in branch) {
      if (!isOwn.call(branch, key)) continue
      const value = branch[key]
      cells[end++] = key
      cells[end++] = value
      if (isBranch(value)) queue.push(value)
    }
    return end
  }
  for (let at = 0; at < branch.length; at++) {
    const item = branch[at]
    // A list with a hole may claim a length in the billions.
    if (item === undefined) return writeSparse(branch, at, cells, end, queue)
    cells[end++] = item
    if (isBranch(item)) queue.push(item)
  }
  return end
}

function writeSparse(
  list: unknown[],
  from: number,
  cells: unknown[],
  start: number,
  queue: Branch[],
): number {
  let end = start
  const write = (item: unknown): void => {
    cells[end++] = item
    if (isBranch(item)) queue.push(item)
  }
  eachItem(list, write, from)
  return end
}
