import type { Path } from '../errors/issue'
import { malformedAt } from '../errors/malformed'
import type { Step } from './field-name'
import { own, put } from './keys'
import { isPlainObject, type PlainObject } from './values'

type Branch = PlainObject | unknown[]

/** Builds nested data from named values, by Rails' bracket rules. */
export class Nest {
  readonly root: PlainObject = {}
  readonly #base: Path
  /** Lists that no `[]` made: a name sent twice, or a parser's list that could be either. */
  #origins: Map<unknown, 'repeated' | 'parsed'> | undefined

  constructor(base: Path = []) {
    this.#base = base
  }

  add(steps: readonly Step[], value: unknown): void {
    let branch: Branch = this.root
    const last = steps.length - 1
    for (let at = 0; at < last; at++) {
      branch = Array.isArray(branch) ? nextInList(branch, steps, at) : this.#next(branch, steps, at)
    }
    if (Array.isArray(branch)) branch.push(value)
    else this.#set(branch, steps, value)
  }

  /** Lets a list that a parser built take more items under either spelling of its name. */
  adopt(list: unknown[]): unknown[] {
    this.#note(list, 'parsed')
    return list
  }

  #next(object: PlainObject, steps: readonly Step[], at: number): Branch {
    const key = steps[at] as string
    const wantsList = steps[at + 1] === null
    const held = own(object, key)
    if (held === undefined) {
      const branch = wantsList ? [] : {}
      put(object, key, branch)
      return branch
    }
    if (!wantsList && isPlainObject(held)) return held
    if (wantsList && Array.isArray(held) && this.#origins?.get(held) !== 'repeated') return held
    const isBranch = isPlainObject(held) || (Array.isArray(held) && !this.#origins?.has(held))
    throw this.#clash(steps, at, isBranch ? 'a list and as an object' : 'a value and as a branch')
  }

  #set(object: PlainObject, steps: readonly Step[], value: unknown): void {
    const key = steps[steps.length - 1] as string
    const held = own(object, key)
    if (held === undefined) {
      put(object, key, value)
    } else if (this.#origins?.has(held)) {
      ;(held as unknown[]).push(value)
    } else if (Array.isArray(held) || isPlainObject(held)) {
      throw this.#clash(steps, steps.length - 1, 'a value and as a branch')
    } else {
      const repeats = [held, value]
      this.#note(repeats, 'repeated')
      put(object, key, repeats)
    }
  }

  #note(list: unknown[], origin: 'repeated' | 'parsed'): void {
    this.#origins ??= new Map()
    this.#origins.set(list, origin)
  }

  #clash(steps: readonly Step[], at: number, uses: string): Error {
    const keys = steps.slice(0, at + 1).filter((step) => step !== null)
    return malformedAt([...this.#base, ...keys], `is used both as ${uses}`)
  }
}

/** `a[][b]` goes into the last row, unless that row already has a `b`. */
function nextInList(list: unknown[], steps: readonly Step[], at: number): Branch {
  const wantsList = steps[at + 1] === null
  const row = list.at(-1)
  if (!wantsList && isPlainObject(row) && !isFilled(row, steps, at + 1)) return row
  const branch = wantsList ? [] : {}
  list.push(branch)
  return branch
}

function isFilled(row: PlainObject, steps: readonly Step[], from: number): boolean {
  let held: unknown = row
  for (let at = from; at < steps.length; at++) {
    const step = steps[at]
    if (typeof step !== 'string' || !isPlainObject(held)) return false
    held = own(held, step)
  }
  return held !== undefined
}
