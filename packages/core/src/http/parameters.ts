import { own } from '../data/keys'
import { canonicalSpelling } from '../data/spelling'
import { tagsOf, untag } from '../data/tags'
import { isBranch, type PlainObject } from '../data/values'
import type { Source } from '../options/options'
import type { Settings } from '../options/settings'
import { Params } from '../params/params'
import { Store } from '../params/store'
import { type RequestLink, rootScope, type Scope } from '../report/scope'
import { unreadBodyError } from './body/body'
import type { Parts } from './parts'
import { isSameList, Snapshot } from './snapshot'
import { mergeParts, type Part } from './sources'

type Found = Part | 'unread' | undefined

/** What a source gave when it was last read. It is read again if either of the others changes. */
interface LastRead {
  readonly found: Found
  readonly fingerprint: readonly unknown[]
  readonly content: Snapshot
}

// A large body is checked for edits only so many times, or a handler that reads `parameters` once
// for each row would take quadratic time.
const LARGE_BODY_SIZE = 2000
const MOST_CHECKS_OF_LARGE_BODY = 32

/**
 * A request's `parameters`. Routers, parsers and the app may change the request after the first
 * read, so each read brings the same `Params` up to date.
 */
export class LiveParameters {
  readonly #parts: Parts<unknown>
  readonly #request: RequestLink
  readonly #lastReads = new Map<Source, LastRead>()
  #checksOfLargeBody = 0
  #current: { params: Params; store: Store; sent: PlainObject; found: Found[] } | undefined

  constructor(parts: Parts<unknown>, request: RequestLink) {
    this.#parts = parts
    this.#request = request
  }

  get(settings: Settings): Params {
    const body = this.#lastReads.get('body')
    const found = settings.sources.map((source) => this.#read(source, settings))
    const current = this.#current
    if (current?.store.scope.settings === settings && isSameList(current.found, found)) {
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
    const edited = body === this.#lastReads.get('body') ? undefined : body?.content.changes()
    if (current !== undefined) update(store, scope, current.sent, sent, edited)
    this.#current = { params: current?.params ?? new Params(store), store, sent, found }
    return this.#current.params
  }

  #read(source: Source, settings: Settings): Found {
    const parts = this.#parts
    const { limits, wrap, allowDots, text } = settings
    const fingerprint = [limits, wrap, allowDots, text, ...parts.fingerprint(source)]
    const content = parts.editable(source)
    const last = this.#lastReads.get(source)
    if (last && last.found !== 'unread' && isSameList(last.fingerprint, fingerprint)) {
      if (this.#isUnedited(last.content, content)) return last.found
    }
    const found = parts[source](settings)
    this.#lastReads.set(source, { found, fingerprint, content: new Snapshot(content) })
    return found
  }

  #isUnedited(before: Snapshot, now: unknown): boolean {
    const isLarge = before.size > LARGE_BODY_SIZE
    const skipsCheck = isLarge && ++this.#checksOfLargeBody > MOST_CHECKS_OF_LARGE_BODY
    return Object.is(before.root, now) && (skipsCheck || before.changes().size === 0)
  }
}

/**
 * Writes the root keys that have changed, and then repeats the app's calls of `set` and `delete`
 * for them. So after `set('a', 1)`, `get('a')` is still 1 if a body arrives with its own `a`.
 */
function update(
  store: Store,
  scope: Scope,
  before: PlainObject,
  sent: PlainObject,
  edited: ReadonlySet<unknown> | undefined,
): void {
  const { permitAll, indifferentKeys, limits } = scope.settings
  if (permitAll !== store.scope.settings.permitAll) store.permitted = permitAll
  store.scope = scope
  const identify = indifferentKeys ? canonicalSpelling : String
  const written = new Set<string>()
  for (const key of Object.keys({ ...before, ...sent })) {
    const value = own(sent, key)
    // A JSON body is not copied, so comparing it with `before` can't find an edit made in place.
    if (!edited?.has(untag(value)) && isUnchanged(own(before, key), value, limits.depth)) continue
    store.write(key, value)
    written.add(identify(key))
  }
  for (const { key, redo } of store.journal ?? []) if (written.has(identify(key))) redo()
}

/** Compares by content, since under new options the same text is read into new objects. */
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
