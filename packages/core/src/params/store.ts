import { isUnsafe, type Key, keyName, put, withNamedSymbols } from '../input/keys'
import { AS_IS, type Mapping, mapTree } from '../input/map-tree'
import { fold, spellingsOf } from '../input/spelling'
import { type Contents, contentsOf, tag, tagsOf, UNFILTERED, untag } from '../input/tagged'
import { isAbsent, type PlainObject } from '../input/values'
import type { Scope } from '../report/scope'
import { withTrail } from '../report/trail'
import { dataOf, scopeAt, viewOf, withoutGuard } from './view'

const UNGUARDED: Mapping = { ...AS_IS, keep: ~UNFILTERED }

interface Slot {
  readonly stored: unknown
  /** The `Params` or list that a reader handed out. From then on it is the truth. */
  view: unknown
}

/**
 * The state of a `Params`. It starts as a bare reference to data that it never changes, which
 * makes filtering free of copies, and opens into slots, one level deep, when first read or changed.
 */
export class Store implements Contents {
  scope: Scope
  permitted: boolean
  #data: unknown
  #slots: Map<string, Slot> | undefined
  /** Hidden from readers, but kept for a filter to report. */
  #unsafe: [string, unknown][] | undefined

  constructor(data: unknown, scope: Scope, permitted: boolean) {
    const guarded = (tagsOf(data) & UNFILTERED) !== 0
    this.scope = scope
    this.permitted = permitted && !guarded
    this.#data = guarded ? withoutGuard(data) : data
  }

  /** The data as it stands. Later changes don't reach it. */
  data(): unknown {
    if (this.#slots === undefined) return this.#data
    const data: PlainObject = {}
    for (const [key, slot] of this.#slots) put(data, key, currentOf(slot))
    for (const [key, value] of this.#unsafe ?? []) put(data, key, value)
    return data
  }

  snapshot(): unknown {
    return tag(this.data(), this.permitted ? 0 : UNFILTERED)
  }

  reset(data: unknown): void {
    this.#data = data
    this.#slots = undefined
    this.#unsafe = undefined
  }

  keys(): string[] {
    return [...this.#open()].filter(([, slot]) => isPresent(slot)).map(([key]) => key)
  }

  /** The name under which `key` is held, or would be. */
  nameOf(key: Key): string {
    return spellingsOf(this.#open(), this.scope.settings.indifferentKeys)(keyName(key))
  }

  /** Every name that stands for `key`. Removing only one would let the next take its place. */
  spellings(key: Key): string[] {
    const name = keyName(key)
    if (!this.scope.settings.indifferentKeys) return [name]
    const folded = fold(name)
    return [...this.#open().keys()].filter((held) => fold(held) === folded)
  }

  has(key: Key): boolean {
    return isPresent(this.#open().get(this.nameOf(key)))
  }

  get(key: Key): unknown {
    const name = this.nameOf(key)
    const slot = this.#open().get(name)
    if (slot === undefined) return undefined
    if (slot.view !== undefined) return slot.view
    const view = viewOf(slot.stored, scopeAt(this.scope, name), this.permitted)
    if (Array.isArray(view) || contentsOf(view)) slot.view = view
    return view
  }

  /** Stores data under exactly this name; `undefined` removes the name. */
  write(name: string, stored: unknown): void {
    const slots = this.#open()
    const unsafe = isUnsafe(name, stored)
    if (stored === undefined || unsafe) slots.delete(name)
    else slots.set(name, { stored, view: undefined })
    if (unsafe) this.#unsafe = [...(this.#unsafe ?? []), [name, stored]]
  }

  /** Permits every level, the views that are already out included. */
  permitAll(): void {
    withTrail(this.scope, (trail) => {
      const slots = this.#open()
      trail.descend()
      for (const [key, { stored, view }] of slots) {
        trail.path.push(key)
        const cleared =
          view === undefined ? mapTree(stored, trail, UNGUARDED) : withoutGuard(stored)
        trail.path.pop()
        slots.set(key, { stored: cleared, view: permitView(view) })
      }
    })
    this.permitted = true
  }

  #open(): Map<string, Slot> {
    if (this.#slots !== undefined) return this.#slots
    this.#slots = new Map()
    const tags = tagsOf(this.#data)
    for (const [key, value] of Object.entries(withNamedSymbols(untag(this.#data) as PlainObject))) {
      if (value !== undefined) this.write(key, tag(value, tags))
    }
    this.#data = undefined
    return this.#slots
  }
}

function isPresent(slot: Slot | undefined): boolean {
  return slot !== undefined && !isAbsent(untag(slot.stored))
}

function currentOf({ stored, view }: Slot): unknown {
  if (view === undefined) return stored
  // A `Params` knows its own tags. A list of bare strings doesn't.
  return Array.isArray(view) ? tag(dataOf(view), tagsOf(stored)) : dataOf(view)
}

function permitView(view: unknown): unknown {
  if (Array.isArray(view)) view.forEach(permitView)
  else storeOf(view)?.permitAll()
  return view
}

export function storeOf(value: unknown): Store | undefined {
  return contentsOf(value) as Store | undefined
}
