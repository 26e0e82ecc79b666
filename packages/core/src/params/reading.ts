import { fromEntries, type Key, keyName } from '../input/keys'
import { AS_PLAIN, mapTree } from '../input/map-tree'
import { isBlank, kindOf, type PlainObject } from '../input/values'
import { INDEX } from '../plan/nodes'
import { finding } from '../report/finding'
import { refusal } from '../report/refusal'
import { assertBodyRead, type Scope } from '../report/scope'
import { withWalk } from '../report/walk'
import { type Store, storeOf } from './store'
import { absorb, itemOf, scopeAt, viewOf } from './view'

export function isBlankView(view: unknown): boolean {
  const store = storeOf(view)
  return store ? store.keys().length === 0 : isBlank(view)
}

/** The values of `keys`, or one `ParameterMissing` for all that `isMissing`. */
export function demand(
  store: Store,
  keys: readonly Key[],
  isMissing: (view: unknown) => boolean,
): unknown[] {
  const missing = keys.filter((key) => isMissing(store.get(key)))
  if (missing.length === 0) return keys.map((key) => handOut(store, key, store.get(key)))
  assertBodyRead(store.scope)
  const parent = fromEntries(store.keys().map((key) => [key, true]))
  const pathOf = (key: Key): (string | number)[] => [...store.scope.path, store.nameOf(key)]
  throw refusal(missing.map((key) => finding('missing', pathOf(key), 'is required', { parent })))
}

export function fetchOr(store: Store, key: Key, fallback: unknown): unknown {
  if (store.has(key)) return handOut(store, key, store.get(key))
  assertBodyRead(store.scope)
  const name = keyName(key)
  const value = typeof fallback === 'function' ? fallback(name) : fallback
  const stored = withWalk(store.scope, (walk) => absorb(value, name, walk))
  return handOut(store, key, viewOf(stored, scopeAt(store.scope, name), store.permitted))
}

/** The caller may now call a `Params` method on what is no `Params`; its adapter wants to know. */
function handOut(store: Store, key: Key, view: unknown): unknown {
  const { request, path } = store.scope
  if (request && view !== undefined && storeOf(view) === undefined) {
    request.handedOut([...path, store.nameOf(key)], view, () => store.keys())
  }
  return view
}

export function dig(
  view: unknown,
  path: readonly Key[],
  scope: Scope,
  permitted: boolean,
): unknown {
  if (path.length === 0) return view
  const [key, ...rest] = path as [Key, ...Key[]]
  const store = storeOf(view)
  if (store !== undefined) {
    return dig(store.get(key), rest, scopeAt(store.scope, store.nameOf(key)), store.permitted)
  }
  if (!Array.isArray(view) || !INDEX.test(keyName(key))) return undefined
  const position = Number(keyName(key))
  const index = position < 0 ? view.length + position : position
  return dig(itemOf(view, index, scope, permitted), rest, scopeAt(scope, index), permitted)
}

export function extractValue(store: Store, key: Key, delimiter: string): string[] | undefined {
  let value = store.get(key)
  if (Array.isArray(value) && store.isText(key)) value = value.at(-1)
  if (value === undefined || value === null) return undefined
  if (typeof value === 'string' || typeof value === 'number') {
    return value === '' ? [] : String(value).split(delimiter)
  }
  const cause = `must be a string, but got ${kindOfView(value)}`
  throw refusal([finding('invalid', [...store.scope.path, store.nameOf(key)], cause)])
}

export function kindOfView(view: unknown): string {
  return storeOf(view) ? 'an object' : kindOf(view)
}

export function toPlain(store: Store, guarded: boolean): PlainObject {
  const data = store.snapshot()
  return withWalk(store.scope, (walk) =>
    mapTree(data, walk, { ...AS_PLAIN, guarded }),
  ) as PlainObject
}
