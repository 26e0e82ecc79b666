import { type Key, keyName } from '../data/keys'
import { tooDeep } from '../errors'
import { finding, refusal } from '../report/findings'
import { withWalk } from '../report/walk'
import { worded } from '../report/wording'
import { objectArgument, objectOf } from './copying'
import { below, type Place, pathOf, scopeOf } from './place'
import { kindOfView } from './reading'
import { type Store, storeOf } from './store'
import { copyIn, itemOf, viewOf } from './view'

/** Sets a value, making the objects on its path that don't exist yet. */
export function set(store: Store, path: readonly Key[], value: unknown): void {
  if (path.length === 0) throw new TypeError('set() needs a key, or a path of at least one key')
  const { depth } = store.settings.limits
  const names = path.map(keyName)
  if (store.scope.path.length + names.length > depth) {
    throw tooDeep([...store.scope.path, ...names], depth)
  }
  change(store, names[0] as string, () => setInObject(store, names, value))
}

export function remove(store: Store, key: Key): void {
  change(store, keyName(key), () => {
    for (const name of store.spellings(key)) store.write(name, undefined)
  })
}

function change(store: Store, key: string, redo: () => void): void {
  redo()
  store.journal?.push({ key, redo })
}

function setInObject(store: Store, [key, ...rest]: readonly string[], value: unknown): void {
  const name = store.nameOf(key as string)
  const held = rest.length > 0 ? store.step(name) : undefined
  if (held !== undefined && held !== null) {
    setBelow(held, rest, value, below(store.place, name), store.permitted)
  } else {
    store.write(name, build(name, rest, value, store.place))
  }
  // Remove the key's other spellings, or a client could keep its value by sending two.
  for (const other of store.spellings(name)) if (other !== name) store.write(other, undefined)
}

function setBelow(
  view: unknown,
  path: readonly string[],
  value: unknown,
  place: Place,
  permitted: boolean,
): void {
  const store = storeOf(view)
  if (store !== undefined) {
    setInObject(store, path, value)
    return
  }
  const [key, ...rest] = path as [string, ...string[]]
  if (!/^\d+$/.test(key)) throw blockedPath(view, 'an object', place)
  const index = Number(key)
  if (!Array.isArray(view)) throw blockedPath(view, 'a list', place)
  if (index > view.length) throw blockedPath(view, `a list that reaches index ${index - 1}`, place)
  const held = rest.length > 0 ? itemOf(view, index, place, permitted) : undefined
  if (held !== undefined && held !== null) {
    setBelow(held, rest, value, below(place, index), permitted)
  } else {
    const item = viewOf(build(key, rest, value, place), place, index, permitted)
    if (item === undefined) view.splice(index, 1)
    else view[index] = item
  }
}

/** A value in the way of a path is an error, as overwriting it would silently lose client data. */
function blockedPath(view: unknown, needed: string, place: Place): Error {
  const expected = needed === 'an object' ? 'object' : 'list'
  const cause = `must be ${needed}, but got ${kindOfView(view)}`
  return worded(refusal([finding('invalid', pathOf(place), cause, { expected })]), scopeOf(place))
}

/** What goes under `key` so that `value` stands at the `rest` of the path. */
function build(key: string, rest: readonly string[], value: unknown, place: Place): unknown {
  const nested = rest.reduceRight((inner, step) => objectOf([[step, inner]]), value)
  return withWalk(scopeOf(place), (walk) => copyIn(nested, key, walk))
}

export function replace(store: Store, other: unknown): void {
  store.reset(withWalk(store.scope, (walk) => objectArgument(other, walk)))
  if (storeOf(other)?.permitted === false) store.permitted = false
}
