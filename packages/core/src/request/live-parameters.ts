import { own } from '../input/keys'
import { fold } from '../input/spelling'
import { tagsOf, untag } from '../input/tagged'
import type { PlainObject } from '../input/values'
import type { Source } from '../options/options'
import type { Settings } from '../options/settings'
import { isSameData } from '../params/equality'
import { Params } from '../params/params'
import { Store } from '../params/store'
import { type RequestLink, rootScope, type Scope } from '../report/scope'
import { mergeParts, type Part } from './sources'

export type Reading = Part | 'unread' | undefined

export interface Reader extends RequestLink {
  /** Values that change whenever reading the source would give something else. */
  fingerprint(source: Source): readonly unknown[]
  read(source: Source, settings: Settings): Reading
  unreadBodyError(): Error
}

/**
 * A request's `parameters`. Routers and parsers run after the first read, so each read looks for
 * what has arrived since and writes only that.
 */
export class LiveParameters {
  readonly #reader: Reader
  readonly #readings = new Map<Source, { fingerprint: readonly unknown[]; reading: Reading }>()
  #current: { params: Params; store: Store; sent: PlainObject; readings: Reading[] } | undefined

  constructor(reader: Reader) {
    this.#reader = reader
  }

  get(settings: Settings): Params {
    const readings = settings.sources.map((source) => this.#read(source, settings))
    const current = this.#current
    if (current?.store.scope.settings === settings && isSame(current.readings, readings)) {
      return current.params
    }
    const parts = readings.filter((reading) => typeof reading === 'object')
    const unread = readings.includes('unread') ? () => this.#reader.unreadBodyError() : undefined
    const origins = mergeParts(parts, settings, unread)
    const sent = origins.data as PlainObject
    const scope = rootScope(settings, this.#reader, origins)
    const store = current?.store ?? new Store(sent, scope, settings.permitAll)
    store.journal ??= []
    if (current !== undefined) update(store, scope, current.sent, sent)
    this.#current = { params: current?.params ?? new Params(store), store, sent, readings }
    return this.#current.params
  }

  #read(source: Source, settings: Settings): Reading {
    const { limits, wrap } = settings
    const fingerprint = [limits, wrap, ...this.#reader.fingerprint(source)]
    const last = this.#readings.get(source)
    if (last && last.reading !== 'unread' && isSame(last.fingerprint, fingerprint)) {
      return last.reading
    }
    const reading = this.#reader.read(source, settings)
    this.#readings.set(source, { fingerprint, reading })
    return reading
  }
}

/** Writes what has changed, and then the app's own changes over it, so a client can't undo them. */
function update(store: Store, scope: Scope, before: PlainObject, sent: PlainObject): void {
  const { permitAll, indifferentKeys } = scope.settings
  if (permitAll !== store.scope.settings.permitAll) store.permitted = permitAll
  store.scope = scope
  const identify = indifferentKeys ? fold : String
  const written = new Set<string>()
  for (const key of Object.keys({ ...before, ...sent })) {
    const value = own(sent, key)
    if (isUnchanged(own(before, key), value, { ...scope, path: [key] })) continue
    store.write(key, value)
    written.add(identify(key))
  }
  for (const { key, redo } of store.journal ?? []) if (written.has(identify(key))) redo()
}

// By content too, as new options have the same text read again.
function isUnchanged(before: unknown, now: unknown, scope: Scope): boolean {
  if (before === undefined || tagsOf(before) !== tagsOf(now)) return false
  return untag(before) === untag(now) || isSameData(before, now, scope)
}

function isSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index])
}
