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

// A handler may read `parameters` once for each row, so comparing all of a large part each time
// would take quadratic time. After a few reads, each one compares only what it is about to use.
const LARGE_SIZE = 2000
const MOST_FULL_CHECKS = 32
const MOST_ITEMS_OF_A_READ = 100

/**
 * A request's `parameters`. Routers, parsers and the app may change the request after the first
 * read, so the same `Params` is brought up to date whenever it is used.
 */
export class LiveParameters {
  readonly #parts: Parts<unknown>
  readonly #request: RequestLink
  readonly #lastReads = new Map<Source, LastRead>()
  #fullChecks = 0
  #current: { params: Params; store: Store; sent: PlainObject; found: Found[] } | undefined

  constructor(parts: Parts<unknown>, request: RequestLink) {
    this.#parts = parts
    this.#request = request
  }

  /** `editedSources` are read again, though they are the same objects as before. */
  get(settings: Settings, editedSources: readonly Source[] = []): Params {
    const body = this.#lastReads.get('body')
    const found = settings.sources.map((source) =>
      this.#read(source, settings, editedSources.includes(source)),
    )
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
    store.catchUp = undefined
    try {
      if (current !== undefined) update(store, scope, current.sent, sent, edited)
    } finally {
      store.catchUp = (keys, readsDeep) => this.#catchUp(settings, keys, readsDeep)
    }
    this.#current = { params: current?.params ?? new Params(store), store, sent, found }
    return this.#current.params
  }

  #read(source: Source, settings: Settings, isEdited: boolean): Found {
    const parts = this.#parts
    const { limits, wrap, allowDots, text } = settings
    const fingerprint = [limits, wrap, allowDots, text, ...parts.fingerprint(source)]
    const content = parts.editable(source)
    const last = this.#lastReads.get(source)
    if (last && last.found !== 'unread' && isSameList(last.fingerprint, fingerprint)) {
      if (!isEdited && Object.is(last.content.root, content)) return last.found
    }
    const found = parts[source](settings)
    this.#lastReads.set(source, { found, fingerprint, content: new Snapshot(content) })
    return found
  }

  #catchUp(settings: Settings, keys: readonly string[] | undefined, readsDeep: boolean): void {
    const edited = settings.sources.filter((source) => {
      const { content, found } = this.#lastReads.get(source) as LastRead
      if (content.size <= LARGE_SIZE || ++this.#fullChecks <= MOST_FULL_CHECKS)
        return content.hasChanged()
      const isSpelledAlike = typeof found === 'object' && holdsAsRead(found, keys)
      const mostItems = readsDeep ? undefined : MOST_ITEMS_OF_A_READ
      const isVague = readsDeep && (settings.indifferentKeys || settings.multiparameterKeys)
      return content.hasChanged(isSpelledAlike && !isVague ? keys : undefined, mostItems)
    })
    if (edited.length > 0) this.get(settings, edited)
  }
}

/** Whether the parser's data has these keys by the same names. Nesting and `wrap` make new ones. */
function holdsAsRead({ text, wrapped }: Part, keys: readonly string[] = []): boolean {
  return !text && (wrapped === undefined || !keys.includes(wrapped))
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
