import { contentsOf } from '../data/tags'
import { kindOf } from '../data/values'
import { notPermitted, UnfilteredParameters } from '../errors'
import { printable } from '../format'
import type { Store } from './store'

// Errors for code that misuses a `Params`. Code that takes one for plain data would see no keys and
// save an empty row, so both listing its properties and reading a key as a property throw.

const THROWING_KEY = 'call toObject() for the data'

const THROWING_GETTER: PropertyDescriptor = {
  enumerable: true,
  get(this: object): never {
    throw misuse(contentsOf(this) as Store)
  },
}

// Names that promises and frameworks probe on any value. A client must not be able to turn such
// a probe into an error by sending the key.
const PROBES: ReadonlySet<string> = new Set([
  'then',
  'pipe',
  'readable',
  'getReader',
  'buffer',
  'length',
  'asymmetricMatch',
])

/** Makes spreading and `Object.assign` throw. */
export function guardSpreading(params: object): void {
  Object.defineProperty(params, THROWING_KEY, THROWING_GETTER)
}

/**
 * Makes `params.name` throw where `name` is a key of the data, and `params.name = …` always, since
 * the data would not change. Members are found before this.
 */
export function guardProperties(prototype: object): void {
  const get = (target: object, key: string | symbol, receiver: object): unknown => {
    if (typeof key === 'string' && !(key in target) && !PROBES.has(key)) {
      const store = Object.hasOwn(receiver, THROWING_KEY)
        ? (contentsOf(receiver) as Store)
        : undefined
      if (store?.has(key)) throw misuse(store, ` To read one key, call get('${printable(key)}').`)
      // Mongoose reads `_id` from any object that it casts, and then saves its `toString()`.
      if (store && key === '_id') throw misuse(store)
    }
    return Reflect.get(target, key, receiver)
  }
  const set = (target: object, key: string | symbol, value: unknown, receiver: object): boolean => {
    // A subclass may have fields of its own.
    const isParams =
      Object.hasOwn(receiver, THROWING_KEY) && Object.getPrototypeOf(receiver) === prototype
    if (typeof key === 'symbol' || !isParams) return Reflect.set(target, key, value, receiver)
    throw new UnfilteredParameters(
      `A Params is not plain data. To change one key, call set('${printable(key)}', value).`,
    )
  }
  Object.setPrototypeOf(prototype, new Proxy({}, { get, set }))
}

function misuse({ permitted, scope }: Store, advice = ''): UnfilteredParameters {
  const problem = permitted
    ? 'A Params is not plain data. Call toObject() on it first.'
    : notPermitted(scope.path).message
  return new UnfilteredParameters(problem + advice)
}

/** Refuses the arguments past the first `most`, as ignoring one would hide the caller's slip. */
export function assertArity(member: string, most: number, given: IArguments): void {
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
  assertArity(member, 2, given)
  const second = given[1]
  if (second === undefined || second === null || isIteration(given)) return undefined
  assertFunction(member, 'second argument', second)
  return second
}
