import { isUnsafe, type Key, keyName, own, put } from '../data/keys'
import { AS_IS, type Mapping, mapTree } from '../data/map-tree'
import { Spellings } from '../data/spelling'
import {
  type Contents,
  contentsOf,
  isText,
  TEXT,
  tag,
  tagsOf,
  UNFILTERED,
  untag,
} from '../data/tags'
import { eachItem, type PlainObject } from '../data/values'
import { tooDeep } from '../errors'
import type { Settings } from '../options/settings'
import type { Scope } from '../report/scope'
import { type Walk, withWalk } from '../report/walk'
import { copyInto, type Fields, isOwned, isShown, named, namesIn, valueIn, written } from './fields'
import { ListView } from './list-view'
import { below, type Place, type Step, scopeOf, topOf } from './place'
import { dataOf, unheardWalk, viewOf, withoutGuard } from './view'

const UNGUARDED: Mapping = { ...AS_IS, keep: ~UNFILTERED }

// An index of a few short keys is quickly made again, and too large to keep for every row.
const FEWEST_CHARACTERS_INDEXED = 100

/** A `Params` that was pushed onto one of its own lists would be collected without end. */
const collecting = new Set<Store>()

/**
 * The state of a `Params`. It refers to data that it never changes, so filtering and reading copy
 * nothing. A megabyte of rows makes 350,000 of these, so each is small until it is used.
 */
export class Store implements Contents {
  permitted: boolean
  /** Where more data may still arrive: how to make each of the app's changes again. */
  declare journal: { readonly key: string; readonly redo: () => void }[] | undefined
  #within: Place
  #step: Step | undefined
  #data: Fields
  #hasNamedSymbols = false
  /** Each `Params` or `ListView` that a reader has handed out. From then on it is the truth. */
  #views: PlainObject | undefined
  #spellings: Spellings | undefined

  /** The data stands at `within`, or one `step` below it. */
  constructor(data: unknown, within: Place, permitted: boolean, step?: Step) {
    const guarded = (tagsOf(data) & UNFILTERED) !== 0
    this.permitted = permitted && !guarded
    this.#within = within
    this.#step = step
    this.#data = guarded ? withoutGuard(data) : data
  }

  get place(): Place {
    return this.#step === undefined ? this.#within : below(this.#within, this.#step)
  }

  get scope(): Scope {
    return scopeOf(this.place)
  }

  set scope(scope: Scope) {
    this.#within = scope
    this.#step = undefined
  }

  get settings(): Settings {
    return topOf(this.#within).settings
  }

  /** The data as it stands. Later changes don't reach it. */
  data(): unknown {
    if (this.#views === undefined && !isOwned(this.#data)) return this.#data
    if (collecting.has(this)) throw tooDeep(this.scope.path, this.settings.limits.depth)
    collecting.add(this)
    try {
      return copyInto({}, this.#data, (stored, name) => {
        const out = this.#viewOut(name)
        if (!(out instanceof ListView)) return out === undefined ? stored : storeOf(out)?.snapshot()
        // A `Params` knows its own tags. A list of bare strings doesn't.
        return tag(dataOf(out.items, this.place, name), tagsOf(stored))
      })
    } finally {
      collecting.delete(this)
    }
  }

  snapshot(): unknown {
    const data = this.data()
    const text = tagsOf(data) & TEXT || this.settings.text || holdsOnlyText(data)
    return tag(data, (text ? TEXT : 0) | (this.permitted ? 0 : UNFILTERED))
  }

  reset(data: unknown): void {
    this.#data = data
    this.#views = undefined
    this.#spellings = undefined
  }

  keys(): string[] {
    const fields = this.#fields()
    return namesIn(fields).filter((name) => isShown(fields, name))
  }

  /** The name under which `key` is held, or would be. */
  nameOf(key: Key): string {
    const name = keyName(key)
    const isExact = !this.settings.indifferentKeys || this.#holds(name)
    return isExact ? name : this.#spelled().first(name)
  }

  /** Every name that stands for `key`. Removing only one would let the next take its place. */
  spellings(key: Key): string[] {
    const name = keyName(key)
    return this.settings.indifferentKeys ? [...this.#spelled().of(name)] : [name]
  }

  isText(key: Key): boolean {
    return isText(tagsOf(valueIn(this.#fields(), this.nameOf(key))), this.settings.text)
  }

  has(key: Key): boolean {
    return isShown(this.#fields(), this.nameOf(key))
  }

  /** The value of a key, as readers give it. */
  get(key: Key): unknown {
    const name = this.nameOf(key)
    const out = this.#viewOut(name)
    if (out instanceof ListView) out.refresh(below(this.place, name), this.permitted)
    return this.step(name)
  }

  /** `get` for an exact name on the way to something deeper, which needs no list refreshed. */
  step(name: string): unknown {
    const out = this.#viewOut(name)
    if (out !== undefined) return out instanceof ListView ? out.items : out
    const fields = this.#fields()
    if (!isShown(fields, name)) return undefined
    const view = viewOf(valueIn(fields, name), this.place, name, this.permitted)
    if (Array.isArray(view) || contentsOf(view)) {
      this.#views ??= {}
      put(this.#views, name, Array.isArray(view) ? new ListView(view) : view)
    }
    return view
  }

  /** Stores data under exactly this name; `undefined` removes the name. */
  write(name: string, stored: unknown): void {
    this.#data = written(this.#fields(), name, stored)
    if (this.#viewOut(name) !== undefined) put(this.#views as PlainObject, name, undefined)
    if (this.#holds(name)) this.#spellings?.add(name)
    else this.#spellings?.remove(name)
  }

  /** Permits every level, the views that are already out included. If it throws, it permits none. */
  permitAll(): void {
    const cleared = withWalk(this.scope, (walk) => mapTree(this.data(), walk, UNGUARDED))
    if (this.#views === undefined && !isOwned(this.#data)) this.reset(cleared)
    else this.#permitInPlace(unheardWalk(this.scope))
    this.permitted = true
  }

  #permitInPlace(walk: Walk): void {
    const permitView = (view: unknown): void => {
      const store = storeOf(view)
      if (store !== undefined) store.#permitInPlace(walk)
      else if (Array.isArray(view)) eachItem(view, permitView)
    }
    this.#data = copyInto(isOwned(this.#data) ? new Map() : {}, this.#fields(), (stored, name) => {
      if (isUnsafe(name, stored)) return undefined
      if (this.#viewOut(name) === undefined) return mapTree(stored, walk, UNGUARDED)
      permitView(this.step(name))
      return withoutGuard(stored)
    })
    this.#spellings = undefined
    this.permitted = true
  }

  #viewOut(name: string): unknown {
    return this.#views && own(this.#views, name)
  }

  #holds(name: string): boolean {
    const stored = valueIn(this.#fields(), name)
    return stored !== undefined && !isUnsafe(name, stored)
  }

  #spelled(): Spellings {
    if (this.#spellings !== undefined) return this.#spellings
    const names = namesIn(this.#fields()).filter((name) => this.#holds(name))
    const spellings = new Spellings(names)
    const characters = names.reduce((sum, name) => sum + name.length, 0)
    if (characters >= FEWEST_CHARACTERS_INDEXED) this.#spellings = spellings
    return spellings
  }

  #fields(): Fields {
    if (!this.#hasNamedSymbols) this.#data = named(this.#data)
    this.#hasNamedSymbols = true
    return this.#data
  }
}

/** Changing an object moves its tag onto its values, but text has rules for whole objects too. */
function holdsOnlyText(data: unknown): boolean {
  const object = untag(data) as PlainObject
  const names = Object.keys(object)
  return names.length > 0 && names.every((name) => isText(tagsOf(object[name]), false))
}

export function storeOf(value: unknown): Store | undefined {
  return contentsOf(value) as Store | undefined
}
