import { tooDeep } from '../errors/malformed'
import { type Key, keyName } from '../input/keys'
import { finding } from '../report/finding'
import { refusal } from '../report/refusal'
import type { Scope } from '../report/scope'
import { withTrail } from '../report/trail'
import { objectArgument } from './copying'
import { objectOf } from './entries'
import { kindOfView } from './reading'
import { type Store, storeOf } from './store'
import { absorb, scopeAt, viewOf } from './view'

/** Sets a value, making the objects on its path that don't exist yet. */
export function set(store: Store, path: readonly Key[], value: unknown): void {
  if (path.length === 0) throw new TypeError('set() needs a key, or a path of at least one key')
  const { depth } = store.scope.settings.limits
  const names = path.map(keyName)
  if (store.scope.path.length + names.length > depth) {
    throw tooDeep([...store.scope.path, ...names], depth)
  }
  setInObject(store, names, value)
}

function setInObject(store: Store, [key, ...rest]: readonly string[], value: unknown): void {
  const name = store.nameOf(key as string)
  const held = rest.length > 0 ? store.get(name) : undefined
  if (held !== undefined && held !== null) {
    setBelow(held, rest, value, scopeAt(store.scope, name), store.permitted)
  } else {
    store.write(name, build(name, rest, value, store.scope))
  }
}

function setBelow(
  view: unknown,
  path: readonly string[],
  value: unknown,
  scope: Scope,
  permitted: boolean,
): void {
  const store = storeOf(view)
  const [key = '', ...rest] = path
  const index = /^\d+$/.test(key) ? Number(key) : Number.POSITIVE_INFINITY
  if (store !== undefined) {
    setInObject(store, path, value)
  } else if (!Array.isArray(view) || index > view.length) {
    // What stands in the way is usually the client's, and replacing it would lose it unseen.
    const needed = Number.isFinite(index) ? `a list of at least ${index} items` : 'an object'
    throw refusal([
      finding('invalid', scope.path, `must be ${needed}, but got ${kindOfView(view)}`),
    ])
  } else if (rest.length > 0 && view[index] !== undefined && view[index] !== null) {
    setBelow(view[index], rest, value, scopeAt(scope, index), permitted)
  } else {
    view[index] = viewOf(build(key, rest, value, scope), scopeAt(scope, index), permitted)
  }
}

/** What goes under `key` so that `value` stands at the `rest` of the path. */
function build(key: string, rest: readonly string[], value: unknown, scope: Scope): unknown {
  const nested = rest.reduceRight((inner, step) => objectOf([[step, inner]]), value)
  return withTrail(scope, (trail) => absorb(nested, key, trail))
}

export function replace(store: Store, other: unknown): void {
  store.reset(withTrail(store.scope, (trail) => objectArgument(other, trail)))
  if (storeOf(other)?.permitted === false) store.permitted = false
}
