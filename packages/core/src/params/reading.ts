import { fromEntries, INDEX, type Key, keyName } from '../data/keys'
import { AS_PLAIN, mapTree } from '../data/map-tree'
import { isBracketed, untag } from '../data/tags'
import { isAbsent, isBlank, isPlainObject, itemsOf, kindOf, type PlainObject } from '../data/values'
import { isPattern } from '../options/check'
import { finding, refusal } from '../report/findings'
import { assertBodyRead } from '../report/scope'
import { withWalk } from '../report/walk'
import { worded } from '../report/wording'
import { below, type Place } from './place'
import { isShown, named, namesIn, type Store, storeOf } from './store'
import { copyIn, itemOf, viewOf, wrapFirstItems } from './view'

export function isBlankView(view: unknown): boolean {
  const store = storeOf(view)
  return store ? store.keys().length === 0 : isBlank(view)
}

/** What `compactBlank` removes. It makes no view, so a value that can't be read stays. */
export function isBlankData(stored: unknown): boolean {
  const value = untag(stored)
  if (Array.isArray(value)) return itemsOf(value).every((item) => isAbsent(untag(item)))
  if (!isPlainObject(value)) return value === false || isBlank(value)
  const fields = named(value)
  return !namesIn(fields).some((name) => isShown(fields, name))
}

/** The values of `keys`, or one `ParameterMissing` for all that `isMissing`. */
export function requireValues(
  store: Store,
  keys: readonly Key[],
  isMissing: (view: unknown) => boolean,
): unknown[] {
  const missing = keys.filter((key) => isMissing(store.get(key)))
  if (missing.length === 0) return keys.map((key) => noteReturned(store, key, store.get(key)))
  assertBodyRead(store.scope)
  const parent = fromEntries(store.keys().map((key) => [key, true]))
  const pathOf = (key: Key): (string | number)[] => [...store.scope.path, store.nameOf(key)]
  const findings = missing.map((key) => finding('missing', pathOf(key), 'is required', { parent }))
  throw worded(refusal(findings), store.scope)
}

export function fetchOr(store: Store, key: Key, fallback: unknown): unknown {
  if (store.has(key)) {
    const view = store.get(key)
    // The app is ready for a value that is the same as its fallback.
    return view === fallback ? view : noteReturned(store, key, view)
  }
  assertBodyRead(store.scope)
  const name = keyName(key)
  const value = typeof fallback === 'function' ? fallback(name) : fallback
  const stored = withWalk(store.scope, (walk) => copyIn(value, name, walk))
  return noteReturned(store, key, viewOf(stored, store.place, name, store.permitted))
}

/**
 * Tells the request about a value that is no `Params`, to explain an error from `value.permit(…)`.
 */
function noteReturned(store: Store, key: Key, view: unknown): unknown {
  if (view !== undefined && storeOf(view) === undefined) {
    const { request, path } = store.scope
    request?.handedOut([...path, store.nameOf(key)], view, () => store.keys())
  }
  return view
}

export function dig(
  view: unknown,
  [key, ...rest]: readonly string[],
  place: Place,
  permitted: boolean,
): unknown {
  if (key === undefined) {
    if (Array.isArray(view)) wrapFirstItems(view, place, permitted)
    return view
  }
  const store = storeOf(view)
  if (store !== undefined) {
    if (rest.length === 0) return store.get(key)
    const name = store.nameOf(key)
    return dig(store.step(name), rest, below(store.place, name), store.permitted)
  }
  if (!Array.isArray(view) || !INDEX.test(key)) return undefined
  const index = Number(key) < 0 ? view.length + Number(key) : Number(key)
  return dig(itemOf(view, index, place, permitted), rest, below(place, index), permitted)
}

export function extractValue(store: Store, key: Key, delimiter: string): string[] | undefined {
  if (typeof delimiter !== 'string' && !isPattern(delimiter)) {
    throw new TypeError(`The delimiter must be a string, but got ${kindOf(delimiter)}`)
  }
  let value = store.get(key)
  if (Array.isArray(value) && store.isText(key) && !isBracketed(value)) value = value.at(-1)
  if (value === undefined || value === null) return undefined
  if (typeof value === 'string' || typeof value === 'number') {
    return value === '' ? [] : String(value).split(delimiter)
  }
  const cause = `must be a string, but got ${kindOfView(value)}`
  const path = [...store.scope.path, store.nameOf(key)]
  throw worded(refusal([finding('invalid', path, cause, { expected: 'string' })]), store.scope)
}

export function kindOfView(view: unknown): string {
  return storeOf(view) ? 'an object' : kindOf(view)
}

export function toPlain(store: Store, guarded: boolean): PlainObject {
  const data = store.snapshot()
  const plain = withWalk(store.scope, (walk) => mapTree(data, walk, { ...AS_PLAIN, guarded }))
  store.scope.request?.revealed(plain)
  return plain as PlainObject
}
