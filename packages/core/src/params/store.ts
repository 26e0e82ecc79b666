import { isUnsafe, type Key, keyName, own, put, withNamedSymbols } from '../data/keys'
import { AS_IS, type Mapping, mapTree } from '../data/map-tree'
import { Spellings } from '../data/spelling'
import {
  type Contents,
  contentsOf,
  DECODED,
  isText,
  TEXT,
  tag,
  tagsOf,
  UNFILTERED,
  untag,
} from '../data/tags'
import { eachItem, isAbsent, type PlainObject } from '../data/values'
import { tooDeep } from '../errors'
import type { Settings } from '../options/settings'
import type { Scope } from '../report/scope'
import { type Walk, withWalk } from '../report/walk'
import { below, type Place, type Step, scopeOf, topOf } from './place'
import { dataOf, ListView, silentWalk, viewOf, withoutUnfilteredTag } from './view'

const AS_PERMITTED: Mapping = { ...AS_IS, keep: ~UNFILTERED }

// An index of spellings for every small row would exhaust the heap, so only large ones are kept.
const FEWEST_CHARACTERS_INDEXED = 100

/** The stores inside `data()`, to detect a `Params` that was pushed onto one of its own lists. */
const collecting = new Set<Store>()

/** Gets the root keys that are about to be read, if not all, and whether all that they hold is. */
export type CatchUp = (keys: readonly string[] | undefined, readsDeep: boolean) => void

/**
 * The state of a `Params`. It refers to data that it never changes, so filtering and reading copy
 * nothing. A megabyte of rows makes 350,000 of these, so each is small until it is used.
 */
export class Store implements Contents {
  permitted: boolean
  /** The app's `set` and `delete` calls, to repeat if the request's body is parsed after them. */
  declare journal: { readonly key: string; readonly redo: () => void }[] | undefined
  /** Takes in the app's edits of the request, if these are its parameters. */
  declare catchUp: CatchUp | undefined
  #within: Place
  #step: Step | undefined
  #data: Fields
  #hasNamedSymbols = false
  /**
   * The views that `get` has returned, by key. The app may change them, so they override `#data`.
   */
  #views: PlainObject | undefined
  #spellings: Spellings | undefined

  /** The data stands at `within`, or one `step` below it. */
  constructor(data: unknown, within: Place, permitted: boolean, step?: Step) {
    const guarded = (tagsOf(data) & UNFILTERED) !== 0
    this.permitted = permitted && !guarded
    this.#within = within
    this.#step = step
    this.#data = guarded ? withoutUnfilteredTag(data) : data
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

  /** The current data, for a caller that reads only `keys`. Later changes don't affect it. */
  data(keys?: readonly string[]): unknown {
    this.catchUp?.(keys, true)
    if (this.#views === undefined && !isOwned(this.#data)) return this.#data
    if (collecting.has(this)) throw tooDeep(this.scope.path, this.settings.limits.depth)
    collecting.add(this)
    try {
      return copyInto({}, this.#data, (stored, name) => {
        const out = this.#returnedView(name)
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
    this.catchUp?.(undefined, true)
    this.#data = data
    this.#views = undefined
    this.#spellings = undefined
  }

  keys(): string[] {
    this.catchUp?.(undefined, false)
    const fields = this.#fields()
    return namesIn(fields).filter((name) => isShown(fields, name))
  }

  /** The name under which `key` is held, or would be. */
  nameOf(key: Key): string {
    const name = keyName(key)
    this.catchUp?.([name], false)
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
    const out = this.#returnedView(name)
    if (out instanceof ListView) out.refresh(below(this.place, name), this.permitted)
    return this.step(name)
  }

  /** `get` for one step of a path. It takes an exact name, and doesn't refresh a list. */
  step(name: string): unknown {
    const out = this.#returnedView(name)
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
    if (this.#returnedView(name) !== undefined) put(this.#views as PlainObject, name, undefined)
    if (this.#holds(name)) this.#spellings?.add(name)
    else this.#spellings?.remove(name)
  }

  /** Permits every level, including the views already returned. If it throws, it permits none. */
  permitAll(): void {
    const cleared = withWalk(this.scope, (walk) => mapTree(this.data(), walk, AS_PERMITTED))
    if (this.#views === undefined && !isOwned(this.#data)) this.reset(cleared)
    else this.#permitInPlace(silentWalk(this.scope))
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
      if (this.#returnedView(name) === undefined) return mapTree(stored, walk, AS_PERMITTED)
      permitView(this.step(name))
      return withoutUnfilteredTag(stored)
    })
    this.#spellings = undefined
    this.permitted = true
  }

  #returnedView(name: string): unknown {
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

/** `copyInto` moves an object's `TEXT` tag onto its values. This tells whether to put it back. */
function holdsOnlyText(data: unknown): boolean {
  const object = untag(data) as PlainObject
  const names = Object.keys(object)
  return names.length > 0 && names.every((name) => isText(tagsOf(object[name]), false))
}

export function storeOf(value: unknown): Store | undefined {
  return contentsOf(value) as Store | undefined
}

/**
 * One level of a store's data, which may be tagged: the object that it was given, or, from its
 * first change on, a map of its own. Unsafe keys stay in it for a filter to report.
 */
export type Fields = unknown

type Table = PlainObject | Map<string, unknown>

function isOwned(fields: Fields): boolean {
  return untag(fields) instanceof Map
}

export function named(fields: Fields): Fields {
  const object = untag(fields) as PlainObject
  const renamed = isOwned(fields) ? object : withNamedSymbols(object)
  return renamed === object ? fields : tag(renamed, tagsOf(fields))
}

export function namesIn(fields: Fields): string[] {
  const table = untag(fields) as Table
  return table instanceof Map ? [...table.keys()] : Object.keys(table)
}

/** The value under exactly this name, carrying the tags of the whole. */
export function valueIn(fields: Fields, name: string): unknown {
  const value = bare(fields, name)
  return value === undefined ? undefined : tag(value, tagsOf(fields))
}

/** Whether this exact name holds a value that is present and safe. */
export function isShown(fields: Fields, name: string): boolean {
  const value = bare(fields, name)
  return !isAbsent(untag(value)) && !isUnsafe(name, value)
}

function bare(fields: Fields, name: string): unknown {
  const table = untag(fields) as Table
  if (table instanceof Map) return table.get(name)
  return Object.prototype.propertyIsEnumerable.call(table, name) ? table[name] : undefined
}

/**
 * The fields with one value set, or removed if it is `undefined`. A given object is not changed.
 */
export function written(fields: Fields, name: string, value: unknown): Fields {
  const owned = isOwned(fields) ? fields : copyInto(new Map(), fields, (held) => held)
  const table = untag(owned) as Map<string, unknown>
  if (value === undefined) table.delete(name)
  else table.set(name, value)
  return owned
}

/** Fills an empty table with what `change` makes of each value, and gives it as fields. */
function copyInto(
  table: Table,
  fields: Fields,
  change: (value: unknown, name: string) => unknown,
): Fields {
  for (const name of namesIn(fields)) {
    const value = valueIn(fields, name)
    const changed = value === undefined ? undefined : change(value, name)
    if (changed === undefined) continue
    if (table instanceof Map) table.set(name, changed)
    else put(table, name, changed)
  }
  // The other tags have moved onto the values, so that they don't reach what the program adds.
  return tag(table, tagsOf(fields) & DECODED)
}
