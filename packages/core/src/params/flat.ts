import { own, put } from '../data/keys'
import { TEXT, tag, tagsOf } from '../data/tags'
import type { PlainObject } from '../data/values'
import { malformed, tooDeep } from '../errors'
import { printable } from '../format'
import { type Walk, withWalk } from '../report/walk'
import { type Entry, entriesOf, isBranch } from './entries'
import { nameBudget } from './name-budget'
import { Store } from './store'

/** Joins nested keys. Lists and empty objects stay whole, so that `unflatten` can undo it. */
export function flatten(root: unknown, separator: string, walk: Walk): PlainObject {
  assertSeparator(separator)
  const flat: PlainObject = {}
  const spend = nameBudget(walk.scope.path)
  const visit = (entries: Entry[], prefix: string): void => {
    for (const [key, value] of entries) {
      const name = prefix + key
      spend(name.length)
      walk.path.push(key)
      const children = isBranch(value) ? entriesOf(value, walk) : undefined
      if (children?.length) visit(children, name + separator)
      else if (Object.hasOwn(flat, name)) throw collision(name, walk.path)
      else put(flat, name, children ? tag({}, tagsOf(value)) : value)
      walk.path.pop()
    }
  }
  visit(entriesOf(root, walk), '')
  return flat
}

export function fromFlat(flat: Store, separator: string): Store {
  const { scope, permitted } = flat
  const entries = withWalk(scope, (walk) => entriesOf(flat.data(), walk))
  const nested = unflatten(entries, separator, scope.settings.limits.depth)
  return new Store(tag(nested, tagsOf(flat.snapshot()) & TEXT), scope, permitted)
}

/** Splits joined keys. An unsafe step stays an own key, for whatever reads the result to drop. */
function unflatten(entries: Entry[], separator: string, depth: number): PlainObject {
  assertSeparator(separator)
  const root: PlainObject = {}
  const branches = new Set<unknown>()
  for (const [name, value] of entries) {
    const steps = name.split(separator, depth + 1)
    if (steps.length > depth) throw tooDeep(steps, depth)
    let branch = root
    for (const [at, step] of steps.entries()) {
      const isLast = at === steps.length - 1
      const held = own(branch, step)
      if (held !== undefined && (isLast || !branches.has(held))) {
        throw collision(steps.slice(0, at + 1).join(separator), [name])
      }
      const next = isLast ? value : (held ?? {})
      put(branch, step, next)
      if (!isLast) branches.add(next)
      branch = next as PlainObject
    }
  }
  return root
}

function collision(name: string, path: readonly (string | number)[]): Error {
  return malformed(`two keys collide at "${printable(name)}"`, path)
}

function assertSeparator(separator: unknown): void {
  if (typeof separator !== 'string' || separator === '') {
    throw new TypeError('The separator must be a string of at least one character')
  }
}
