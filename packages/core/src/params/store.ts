import { tooDeep } from '../errors/malformed'
import { isUnsafe, type Key, keyName, put, withNamedSymbols } from '../input/keys'
import { AS_IS, type Mapping, mapTree } from '../input/map-tree'
import { Spellings } from '../input/spelling'
import { type Contents, contentsOf, TEXT, tag, tagsOf, UNFILTERED, untag } from '../input/tagged'
import { eachItem, isAbsent, type PlainObject } from '../input/values'
import type { Scope } from '../report/scope'
import { Walk, withWalk } from '../report/walk'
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
  /** Where more data may still arrive: how to make each of the app's changes again. */
  journal: { readonly key: string; readonly redo: () => void }[] | undefined
  #data: unknown
  #slots: Map<string, Slot> | undefined
  /** Hidden from readers, but kept for a filter to report. */
  #unsafe: Map<string, unknown> | undefined
  #spellings: Spellings | undefined
  #collecting = false

  constructor(data: unknown, scope: Scope, permitted: boolean) {
    const guarded = (tagsOf(data) & UNFILTERED) !== 0
    this.scope = scope
    this.permitted = permitted && !guarded
    this.#data = guarded ? withoutGuard(data) : data
  }

  /** The data as it stands. Later changes don't reach it. */
  data(): unknown {
    if (this.#slots === undefined) return this.#data
    // A `Params` that was pushed onto one of its own lists would never end.
    if (this.#collecting) throw tooDeep(this.scope.path, this.scope.settings.limits.depth)
    const data: PlainObject = {}
    this.#collecting = true
    try {
      for (const [key, slot] of this.#slots) put(data, key, currentOf(key, slot, this.scope))
    } finally {
      this.#collecting = false
    }
    for (const [key, value] of this.#unsafe ?? []) put(data, key, value)
    return data
  }

  snapshot(): unknown {
    const data = this.data()
    const text = this.scope.settings.text || holdsOnlyText(data)
    return tag(data, (text ? TEXT : 0) | (this.permitted ? 0 : UNFILTERED))
  }

  reset(data: unknown): void {
    this.#data = data
    this.#slots = undefined
    this.#unsafe = undefined
    this.#spellings = undefined
  }

  keys(): string[] {
    return [...this.#open()].filter(([, slot]) => isPresent(slot)).map(([key]) => key)
  }

  /** The name under which `key` is held, or would be. */
  nameOf(key: Key): string {
    const name = keyName(key)
    const isExact = !this.scope.settings.indifferentKeys || this.#open().has(name)
    return isExact ? name : this.#spelled().first(name)
  }

  /** Every name that stands for `key`. Removing only one would let the next take its place. */
  spellings(key: Key): string[] {
    const name = keyName(key)
    return this.scope.settings.indifferentKeys ? [...this.#spelled().of(name)] : [name]
  }

  isText(key: Key): boolean {
    const stored = this.#open().get(this.nameOf(key))?.stored
    return this.scope.settings.text || (tagsOf(stored) & TEXT) !== 0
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
    if (stored === undefined || unsafe) {
      slots.delete(name)
      this.#spellings?.remove(name)
    } else {
      slots.set(name, { stored, view: undefined })
      this.#spellings?.add(name)
    }
    if (unsafe) this.#unsafe = (this.#unsafe ?? new Map()).set(name, stored)
    else this.#unsafe?.delete(name)
  }

  /** Permits every level, the views that are already out included. If it throws, it permits none. */
  permitAll(): void {
    const cleared = withWalk(this.scope, (walk) => mapTree(this.data(), walk, UNGUARDED))
    if (this.#slots === undefined) this.#data = cleared
    else this.#permitInPlace()
    this.permitted = true
  }

  #permitInPlace(): void {
    const permitView = (view: unknown): void => {
      const store = storeOf(view)
      if (store !== undefined) store.#permitInPlace()
      else if (Array.isArray(view)) eachItem(view, permitView)
    }
    const slots = this.#open()
    // Never settled, because `permitAll` has reported what this walk finds.
    const walk = new Walk(this.scope)
    for (const [key, { stored, view }] of slots) {
      const cleared = view === undefined ? mapTree(stored, walk, UNGUARDED) : withoutGuard(stored)
      slots.set(key, { stored: cleared, view })
      permitView(view)
    }
    this.#unsafe = undefined
    this.permitted = true
  }

  #spelled(): Spellings {
    this.#spellings ??= new Spellings(this.#open().keys())
    return this.#spellings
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

/** Opening an object moves its tag onto its values, but text has rules for whole objects too. */
function holdsOnlyText(data: unknown): boolean {
  const values = Object.values(untag(data) as PlainObject)
  return values.length > 0 && values.every((value) => tagsOf(value) & TEXT)
}

function currentOf(key: string, { stored, view }: Slot, scope: Scope): unknown {
  if (view === undefined) return stored
  const data = dataOf(view, scopeAt(scope, key))
  // A `Params` knows its own tags. A list of bare strings doesn't.
  return Array.isArray(view) ? tag(data, tagsOf(stored)) : data
}

export function storeOf(value: unknown): Store | undefined {
  return contentsOf(value) as Store | undefined
}
