import { fromEntries, own, put } from '../data/keys'
import { markBracketed, tag, tagsOf, untag } from '../data/tags'
import { type Branch, isPlainObject, type PlainObject } from '../data/values'
import { malformedAt, type Path } from '../errors'
import type { IndexBudget } from './indexes'
import { keysOf, type Step } from './names'

/** Builds nested data from named values, by Rails' bracket rules. */
export class Nest {
  readonly root: PlainObject = {}
  readonly #indexes: IndexBudget
  readonly #base: Path
  /** The lists that no `[]` made: those of a repeated name, and a parser's, which may be either. */
  #origins: Map<unknown, 'repeated' | 'parsed'> | undefined

  constructor(indexes: IndexBudget, base: Path = []) {
    this.#indexes = indexes
    this.#base = base
  }

  add(steps: readonly Step[], value: unknown): void {
    let branch: Branch = this.root
    const last = steps.length - 1
    for (let at = 0; at <= last; at++) {
      const step = steps[at] as Step
      if (step === null) {
        const list = branch as unknown[]
        const row = rowToContinue(list, steps, at + 1)
        if (row === undefined) return void list.push(this.#build(steps, at + 1, value))
        branch = row
      } else {
        const object = branch as PlainObject
        const held = own(object, step)
        if (held === undefined) return void put(object, step, this.#build(steps, at + 1, value))
        if (at === last) return void put(object, step, this.#join(held, value, steps))
        branch = this.#enter(object, held, steps, at)
      }
    }
  }

  /** Notes a parser's list, so that both `a` and `a[]` can add to it. */
  adopt(list: unknown[]): unknown[] {
    this.#note(list, 'parsed')
    return list
  }

  /** Makes the new objects and lists for the rest of a name, from the innermost outwards. */
  #build(steps: readonly Step[], from: number, value: unknown): unknown {
    let built = value
    for (let at = steps.length - 1; at >= from; at--) {
      const step = steps[at] as Step
      if (step === null) {
        // A list that holds a branch can't be taken for repeats, so it needs no mark.
        built = built === value ? markBracketed([built]) : [built]
      } else {
        const object: PlainObject = {}
        this.#indexes.count(step)
        put(object, step, built)
        built = object
      }
    }
    return built
  }

  /** The branch that `object` holds at this step, if it is of the kind that the next step needs. */
  #enter(object: PlainObject, held: unknown, steps: readonly Step[], at: number): Branch {
    if (steps[at + 1] !== null) {
      if (isPlainObject(held)) return held
    } else if (Array.isArray(held)) {
      const origin = this.#origins?.get(held)
      if (origin !== 'repeated') return origin === 'parsed' ? markBracketed(held) : held
    }
    const json = tagChildren(held)
    if (json !== undefined) {
      put(object, steps[at] as string, json)
      return this.#enter(object, json, steps, at)
    }
    const isBranch = isPlainObject(held) || (Array.isArray(held) && !this.#origins?.has(held))
    const uses = isBranch ? 'a list and as an object' : 'a value and as a branch'
    throw this.#clash(steps.slice(0, at + 1), uses)
  }

  /** What a name holds once it has been sent again. */
  #join(held: unknown, value: unknown, steps: readonly Step[]): unknown {
    if (this.#origins?.has(held)) {
      ;(held as unknown[]).push(value)
      return held
    }
    if (isPlainObject(held) && isPlainObject(value)) return this.#merge(held, value, [...steps])
    if (Array.isArray(held) || isPlainObject(held)) {
      throw this.#clash(steps, 'a value and as a branch')
    }
    const repeats = [held, value]
    this.#note(repeats, 'repeated')
    return repeats
  }

  /** A parser that knows only brackets makes two objects of `a.b[c]` and `a[b][d]`. */
  #merge(into: PlainObject, more: PlainObject, steps: Step[]): PlainObject {
    for (const key of Object.keys(more)) {
      const [held, value] = [own(into, key), more[key]]
      steps.push(key)
      if (held === undefined) put(into, key, value)
      else if (isPlainObject(held) && isPlainObject(value)) this.#merge(held, value, steps)
      else put(into, key, this.#join(held, value, steps))
      steps.pop()
    }
    return into
  }

  #note(list: unknown[], origin: 'repeated' | 'parsed'): void {
    this.#origins ??= new Map()
    this.#origins.set(list, origin)
  }

  #clash(steps: readonly Step[], uses: string): Error {
    return malformedAt([...this.#base, ...keysOf(steps)], `is used both as ${uses}`)
  }
}

/** `a[][b]` goes into the last row, unless that row already has a `b`. */
function rowToContinue(
  list: unknown[],
  steps: readonly Step[],
  from: number,
): PlainObject | undefined {
  if (from === steps.length || steps[from] === null) return undefined
  const row = list.at(-1)
  return isPlainObject(row) && !isFilled(row, steps, from) ? row : undefined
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

/** Lets other fields be added to a multipart field that was JSON, by tagging its children instead. */
function tagChildren(held: unknown): Branch | undefined {
  const tags = tagsOf(held)
  const value = untag(held)
  if (tags === 0) return undefined
  if (Array.isArray(value)) return markBracketed(value.map((item) => tag(item, tags)))
  if (!isPlainObject(value)) return undefined
  return fromEntries(Object.entries(value).map(([key, item]) => [key, tag(item, tags)]))
}
