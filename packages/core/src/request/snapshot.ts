import { own } from '../input/keys'
import { eachItem, isPlainObject, type PlainObject } from '../input/values'

export type Branch = PlainObject | unknown[]

// Only a schema's output or the app's own data can hold itself, so small data isn't searched for it.
const CELLS_BEFORE_CYCLE_CHECK = 50_000

export function isBranch(value: unknown): value is Branch {
  return Array.isArray(value) || isPlainObject(value)
}

/**
 * What each object and list of some data held at one moment, to tell later what the app has
 * changed in place. Every declared request pays for one, so it is a single flat list.
 */
export class Snapshot {
  readonly root: unknown
  /** For each branch: itself, its count of cells, and then its items, or its keys and values. */
  readonly #cells: unknown[] = []
  #starts: Map<unknown, number> | undefined

  constructor(root: unknown) {
    this.root = root
    if (!isBranch(root)) return
    const cells = this.#cells
    let seen: Set<unknown> | undefined
    this.#record(root)
    for (let start = 0; start < cells.length; start = this.#end(start)) {
      for (let at = start + 2, end = this.#end(start); at < end; at++) {
        const child = cells[at]
        if (typeof child !== 'object' || !isBranch(child) || seen?.has(child)) continue
        if (cells.length > CELLS_BEFORE_CYCLE_CHECK) seen = (seen ?? new Set()).add(child)
        this.#record(child)
      }
    }
  }

  get size(): number {
    return this.#cells.length
  }

  /** Whether `value` is the very same data, with nothing changed in it. */
  matches(value: unknown): boolean {
    if (!Object.is(value, this.root)) return false
    const cells = this.#cells
    for (let start = 0; start < cells.length; start = this.#end(start)) {
      const now = cellsOf(cells[start] as Branch, [])
      if (now.length !== cells[start + 1]) return false
      if (now.some((cell, at) => !Object.is(cell, cells[start + 2 + at]))) return false
    }
    return true
  }

  /** Whether `now`, which may be a copy, has the content that this part of the data had. */
  isUnchanged(was: unknown, now: unknown): boolean {
    const pairs = [was, now]
    const compared = new Map<unknown, unknown>()
    while (pairs.length > 0) {
      const b = pairs.pop()
      const a = pairs.pop()
      if (!isBranch(a) || !isBranch(b)) {
        if (!Object.is(a, b)) return false
      } else if (compared.get(a) !== b) {
        compared.set(a, b)
        if (Array.isArray(a) !== Array.isArray(b)) return false
        if (Array.isArray(a)) {
          const items = this.itemsOf(a)
          if (items.length !== b.length) return false
          for (const [at, item] of items.entries()) pairs.push(item, (b as unknown[])[at])
        } else {
          const fields = this.fieldsOf(a)
          if (Object.keys(b).some((key) => !fields.has(key))) return false
          for (const [key, value] of fields) pairs.push(value, own(b as PlainObject, key))
        }
      }
    }
    return true
  }

  /** Whether `value` is an object or a list of the data, and has been changed in place. */
  isEdited(value: unknown): boolean {
    return this.#index().has(value) && !this.isUnchanged(value, value)
  }

  /** The items that a list of the data had. */
  itemsOf(list: unknown[]): unknown[] {
    return this.#cellsOf(list)
  }

  /** The entries that an object of the data had. */
  fieldsOf(object: PlainObject): Map<string, unknown> {
    const cells = this.#cellsOf(object)
    const fields = new Map<string, unknown>()
    for (let at = 0; at < cells.length; at += 2) fields.set(cells[at] as string, cells[at + 1])
    return fields
  }

  #cellsOf(branch: Branch): unknown[] {
    const start = this.#index().get(branch) as number
    return this.#cells.slice(start + 2, this.#end(start))
  }

  #index(): Map<unknown, number> {
    const cells = this.#cells
    if (this.#starts === undefined) {
      this.#starts = new Map()
      for (let at = 0; at < cells.length; at = this.#end(at)) this.#starts.set(cells[at], at)
    }
    return this.#starts
  }

  #record(branch: Branch): void {
    const cells = this.#cells
    const first = cells.push(branch, 0)
    cellsOf(branch, cells)
    cells[first - 1] = cells.length - first
  }

  #end(start: number): number {
    return start + 2 + (this.#cells[start + 1] as number)
  }
}

function cellsOf(branch: Branch, cells: unknown[]): unknown[] {
  if (Array.isArray(branch)) eachItem(branch, (item) => cells.push(item))
  else for (const key of Object.keys(branch)) cells.push(key, branch[key])
  return cells
}
