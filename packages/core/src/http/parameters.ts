import { own } from '../data/keys'
import { fold } from '../data/spelling'
import { tagsOf, untag } from '../data/tags'
import type { PlainObject } from '../data/values'
import { isBranch } from '../data/values'
import type { Source } from '../options/options'
import type { Settings } from '../options/settings'
import { Params } from '../params/params'
import { Store } from '../params/store'
import { type RequestLink, rootScope, type Scope } from '../report/scope'
import { unreadBodyError } from './body/body'
import type { Parts } from './parts'
import { type Changes, Snapshot } from './snapshot'
import { mergeParts, type Part } from './sources'

type Found = Part | 'unread' | undefined

/** What a source gave when it was last read, and how to tell that it would give the same again. */
interface Known {
  readonly found: Found
  readonly fingerprint: readonly unknown[]
  readonly content: Snapshot
}

// Comparing a large body at each read would make a loop over its rows quadratic.
const SMALL_CONTENT = 2000
const LARGE_COMPARISONS = 32

/**
 * A request's `parameters`. Routers, parsers and the app's edits come after the first read, so each
 * read looks for what has changed since and writes only that.
 */
export class LiveParameters {
  readonly #parts: Parts<unknown>
  readonly #request: RequestLink
  readonly #known = new Map<Source, Known>()
  #largeComparisons = 0
  #current: { params: Params; store: Store; sent: PlainObject; found: Found[] } | undefined

  constructor(parts: Parts<unknown>, request: RequestLink) {
    this.#parts = parts
    this.#request = request
  }

  get(settings: Settings): Params {
    const body = this.#known.get('body')
    const found = settings.sources.map((source) => this.#read(source, settings))
    const current = this.#current
    if (current?.store.scope.settings === settings && isSame(current.found, found)) {
      return current.params
    }
    const parts = found.filter((part) => typeof part === 'object')
    const unread = found.includes('unread')
      ? () => unreadBodyError(this.#parts.message())
      : undefined
    const origins = mergeParts(parts, settings, unread)
    const sent = origins.data as PlainObject
    const scope = rootScope(settings, this.#request, origins)
    const store = current?.store ?? new Store(sent, scope, settings.permitAll)
    store.journal ??= []
    const outdated = body === this.#known.get('body') ? undefined : body?.content.changes()
    if (current !== undefined) update(store, scope, current.sent, sent, outdated)
    this.#current = { params: current?.params ?? new Params(store), store, sent, found }
    return this.#current.params
  }

  #read(source: Source, settings: Settings): Found {
    const parts = this.#parts
    const { limits, wrap, allowDots, text } = settings
    const fingerprint = [limits, wrap, allowDots, text, ...parts.fingerprint(source)]
    const content = parts.editable(source)
    const last = this.#known.get(source)
    if (last && last.found !== 'unread' && isSame(last.fingerprint, fingerprint)) {
      if (this.#isUnedited(last.content, content)) return last.found
    }
    const found = parts[source](settings)
    this.#known.set(source, { found, fingerprint, content: new Snapshot(content) })
    return found
  }

  #isUnedited(before: Snapshot, now: unknown): boolean {
    const isTooDear = before.size > SMALL_CONTENT && ++this.#largeComparisons > LARGE_COMPARISONS
    return Object.is(before.root, now) && (isTooDear || before.changes().past.size === 0)
  }
}

/** Writes what has changed, and then the app's own changes over it, so a client can't undo them. */
function update(
  store: Store,
  scope: Scope,
  before: PlainObject,
  sent: PlainObject,
  body: Changes | undefined,
): void {
  const { permitAll, indifferentKeys, limits } = scope.settings
  if (permitAll !== store.scope.settings.permitAll) store.permitted = permitAll
  store.scope = scope
  const identify = indifferentKeys ? fold : String
  const written = new Set<string>()
  for (const key of Object.keys({ ...before, ...sent })) {
    const value = own(sent, key)
    // JSON is shared with the body, so there the old value has changed along with the new.
    const isEdited = isBranch(untag(value)) && body?.reaches(untag(value))
    if (!isEdited && isUnchanged(own(before, key), value, limits.depth)) continue
    store.write(key, value)
    written.add(identify(key))
  }
  for (const { key, redo } of store.journal ?? []) if (written.has(identify(key))) redo()
}

// By content too, as new options have the same text read again.
function isUnchanged(before: unknown, now: unknown, depth: number): boolean {
  if (Object.is(before, now)) return true
  if (depth === 0 || tagsOf(before) !== tagsOf(now)) return false
  const [a, b] = [untag(before), untag(now)]
  if (Object.is(a, b)) return true
  if (!isBranch(a) || !isBranch(b) || Array.isArray(a) !== Array.isArray(b)) return false
  if (Array.isArray(a) && a.length !== b.length) return false
  const keys = Object.keys(a)
  const isSameAt = (key: string): boolean =>
    isUnchanged((a as PlainObject)[key], own(b as PlainObject, key), depth - 1)
  return keys.length === Object.keys(b).length && keys.every(isSameAt)
}

function isSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index])
}
