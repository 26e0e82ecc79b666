import { kindOf } from '../data/values'

/** Refuses the arguments past the first `most`, as ignoring one would hide the caller's slip. */
export function takes(member: string, most: number, given: IArguments): void {
  if (given.length <= most || isIteration(given)) return
  if (Array.from(given).every((argument, index) => index < most || argument === undefined)) return
  const allowed = ['no arguments', 'one argument'][most] ?? `at most ${most} arguments`
  throw new TypeError(`${member}() takes ${allowed}, but got ${given.length}`)
}

/** Whether a member is the callback of `map`, `forEach` or the like, which add two arguments. */
export function isIteration(given: IArguments): boolean {
  if (given.length !== 3) return false
  const [item, key, collection] = given
  if (typeof collection !== 'object' || collection === null) return false
  if (collection instanceof Set) return Object.is(item, key) && collection.has(item)
  if (collection instanceof URLSearchParams) return collection.getAll(key).includes(item)
  const held = collection instanceof Map ? collection.get(key) : collection[key]
  return Object.is(held, item)
}

export function assertFunction(member: string, role: string, value: unknown): void {
  if (typeof value !== 'function') {
    throw new TypeError(`${member}() takes a function as its ${role}, but got ${kindOf(value)}`)
  }
}

/** A member's second argument, which is a function if there is one. */
export function secondFunction<F>(member: string, given: IArguments): F | undefined {
  takes(member, 2, given)
  const second = given[1]
  if (second === undefined || second === null || isIteration(given)) return undefined
  assertFunction(member, 'second argument', second)
  return second
}
